title: "X Protocol: Notices (Oracle)"
url: https://github.com/mysql/mysql-server/blob/trunk/plugin/x/protocol/doc/mysqlx-protocol-notices.dox
statements:
  ignorable:
    says: Notices do not change the state of an exchange, and a client may ignore them.
  scope:
    says: A notice is local to the present exchange, or global and unrelated to it.
  account-expired:
    says: ACCOUNT_EXPIRED comes after a successful login, before AuthenticateOk.
  session-id:
    says: A notice follows when the server has given the session its id.
