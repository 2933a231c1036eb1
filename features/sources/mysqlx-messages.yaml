title: "X Protocol: the .proto files for connections and sessions (Oracle)"
url: https://github.com/mysql/mysql-server/tree/trunk/plugin/x/protocol/protobuf
statements:
  capabilities-get:
    says: CapabilitiesGet gets the supported capabilities with their present values.
  capabilities-set:
    says: CapabilitiesSet changes the values that it names and no others, and gets Ok or Error.
  set-is-atomic:
    says: If one change of a CapabilitiesSet fails, all are discarded.
  set-before-session:
    says: Capabilities can be set only while no session is open.
  connection-close:
    says: Connection.Close announces the end of the connection, and gets Ok.
  reset-keep-open:
    says: Session.Reset with keep_open resets the session, which stays logged in.
  reset:
    says: Session.Reset without keep_open closes the session, and a new login is needed.
  session-close:
    says: Session.Close closes the session, and gets Ok.
