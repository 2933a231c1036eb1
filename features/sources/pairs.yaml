title: What a client and a server owe each other
statements:
  shared-mechanism:
    says: A client and a server that both have a mechanism can log in with it.
  wrong-password:
    says: A wrong password is refused, and the client tells its caller so.
  cached-digest:
    says: A server that has cached an account's digest accepts the client's proof of it.
