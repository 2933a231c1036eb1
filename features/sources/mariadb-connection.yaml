title: "MariaDB Knowledge Base: Connection (an old version)"
complete: true
statements:
  # The exchange
  server-first:
    says: Once the socket is open, the server sends the initial handshake packet.
    erratum: The first packet may be ERR instead, as when the server is full or has blocked the host.
  ssl-request:
    says: >-
      For TLS the client sends an SSLRequest, and the handshake response and all later messages
      travel inside TLS.
  response-without-tls:
    says: Without TLS the client sends the handshake response straight away.
  verdict:
    says: The server answers with OK for success, ERR for failure, or an authentication switch.
    erratum: It may also send plugin data, a second switch request, or a request for a further factor.
  old-switch:
    says: >-
      If either side lacks PLUGIN_AUTH, the switch is the single byte 0xFE, and the client sends the
      old password.
    erratum: >-
      The byte means that an account with an old password has met a native proof, with or without
      the flag. For other accounts a client without the flag gets OK or error 1251.
  auth-switch:
    says: Otherwise the server asks for another plugin with an authentication switch request.
  switch-needs-flag:
    says: That request is used if client and server have the capability CLIENT_AUTH.
    erratum: There is no such flag. It is PLUGIN_AUTH.
  switch-layout:
    says: The request names the plugin and carries its data.
    erratum: >-
      This copy has lost the list of fields. They are 0xFE, the name and a NUL, and the data, in
      which a 20-byte nonce is followed by a NUL.
  switch-ends:
    says: The switch ends with OK or ERR from the server.

  # The initial handshake packet
  greeting-protocol:
    says: The greeting begins with one byte of protocol version.
  greeting-version:
    says: The server's version follows, ended by a NUL.
  greeting-version-prefix:
    says: MariaDB puts "5.5.5-" before its version by default.
    erratum: Only MariaDB 10 does. 11 has no prefix.
  greeting-id:
    says: Four bytes hold the connection id.
  greeting-nonce:
    says: The scramble's first 8 bytes follow, and one reserved byte.
  greeting-flags:
    says: The server's capabilities come in two parts of two bytes each.
  greeting-collation:
    says: One byte holds the server's default collation.
  greeting-status:
    says: Two bytes hold status flags.
  greeting-length-byte:
    says: >-
      With PLUGIN_AUTH the greeting states the length of the plugin's data. A remark at the top adds
      that there is no second length for the scramble's second part.
  greeting-filler:
    says: Six bytes of filler follow.
  greeting-extended:
    says: What the next bytes hold depends on whether the server sets CLIENT_MYSQL.
  greeting-nonce-rest:
    says: >-
      With SECURE_CONNECTION the scramble's second part follows, of max(12, plugin data length - 9)
      bytes, and one reserved byte.
  greeting-plugin:
    says: With PLUGIN_AUTH the greeting ends with a field for the plugin.

  # The handshake response
  response-layout:
    says: The response starts with four bytes of capabilities. The server's flags decide its layout.
    erratum: The layout follows the flags that the client sends.
  response-packet-size:
    says: Four bytes hold the client's maximum packet size.
  response-collation:
    says: One byte holds the client's collation.
  response-filler:
    says: Nineteen reserved bytes follow.
  response-extended:
    says: If the server clears CLIENT_MYSQL, four bytes of extended client capabilities follow.
    erratum: The client must clear CLIENT_MYSQL too. Otherwise the four bytes are filler.
  response-user:
    says: The user name is ended by a NUL.
  response-proof-lenenc:
    says: With PLUGIN_AUTH_LENENC_CLIENT_DATA the authentication data is length-encoded.
  response-proof-counted:
    says: Otherwise, with SECURE_CONNECTION, one byte gives its length.
  response-proof-terminated:
    says: With neither flag it has a third form.
  response-database:
    says: With CONNECT_WITH_DB the response has a field for the database.
  response-plugin:
    says: With PLUGIN_AUTH it has a field for the plugin.
  response-attributes:
    says: With CONNECT_ATTRS it has a field for connection attributes.

  # The plugins
  old-password:
    says: mysql_old_password is deprecated, and sends an encrypted password of 8 bytes.
    erratum: A NUL follows the 8 bytes.
  clear-password:
    says: mysql_clear_password is deprecated, and sends the password in clear.
  native:
    says: >-
      mysql_native_password sends SHA1(password) XOR SHA1(seed + SHA1(SHA1(password))).
  native-data:
    says: The native plugin's data is the server's seed.
  seed:
    says: The seed has 20 bytes, the greeting's two parts joined.
  dialog:
    says: >-
      In dialog the server sends one or more prompts, each running to the end of its packet, and the
      client answers each with a string and a NUL.
    erratum: A type byte comes before each prompt, and MariaDB 11 puts 0x01 before that.
  dialog-first-prompt:
    says: The first prompt is the data of the switch request.
    erratum: PAM's switch request is empty, and the client then sends the password unasked.
  dialog-ends:
    says: The dialog ends with an EOF, OK or ERR packet.
    erratum: It ends with OK or ERR. No server was seen to send EOF.
  gssapi:
    says: >-
      In auth_gssapi_client the two sides exchange ordinary GSSAPI tokens, in packets, until each has
      authenticated the other.
    erratum: The server proves itself only if the client asks for mutual authentication.
  gssapi-data:
    says: The GSSAPI plugin has data of its own in the switch request.
  ed25519:
    says: >-
      client_ed25519, in the server since 10.1.22, stores passwords and authenticates with the
      Elliptic Curve Digital Signature Algorithm.
    erratum: It is EdDSA, which is another algorithm than ECDSA.
  ed25519-response:
    says: The client sends a response for that plugin.

  # The capabilities
  flags-add-up:
    says: Each side has its own capabilities, whose values add up to one number.
  flag-mysql:
    says: CLIENT_MYSQL is 1.
  flag-database:
    says: CONNECT_WITH_DB is 8, and lets the client name a database when it connects.
  flag-compress:
    says: COMPRESS is 32, for the compressed protocol.
  flag-protocol-41:
    says: CLIENT_PROTOCOL_41 is bit 9.
  flag-ssl:
    says: SSL is bit 11.
  flag-transactions:
    says: TRANSACTIONS is bit 12.
    erratum: It is bit 13. Greetings set bits 12 to 15, which hides the mistake.
  flag-secure-connection:
    says: SECURE_CONNECTION is bit 13, for the authentication of 4.1.
    erratum: It is bit 15.
  flags-of-the-session:
    says: >-
      FOUND_ROWS is 2, LOCAL_FILES 128, IGNORE_SPACE 256 and CLIENT_INTERACTIVE bit 10.
      MULTI_STATEMENTS, MULTI_RESULTS and PS_MULTI_RESULTS are bits 16 to 18.
  flag-plugin-auth:
    says: PLUGIN_AUTH is bit 19.
  flag-attributes:
    says: CONNECT_ATTRS is bit 20, for a client that sends connection attributes.
  flag-lenenc:
    says: PLUGIN_AUTH_LENENC_CLIENT_DATA is bit 21, and allows more than 255 bytes of data.
  flag-session-track:
    says: CLIENT_SESSION_TRACK is bit 23, and turns on session tracking in the OK packet.
  flag-deprecate-eof:
    says: >-
      CLIENT_DEPRECATE_EOF is bit 24. With it, OK ends a text result set, and no EOF packet comes
      between the columns and the rows.
  flags-extended:
    says: MARIADB_CLIENT_PROGRESS is bit 32, and MARIADB_CLIENT_STMT_BULK_OPERATIONS bit 34.
  flag-com-multi:
    says: MARIADB_CLIENT_COM_MULTI is bit 33.
    erratum: Of 10.5, 10.11 and 11.8, only 10.5 offers it.
  flags-listed:
    says: The table lists the possible capabilities.
    erratum: >-
      It leaves out bit 22 (CAN_HANDLE_EXPIRED_PASSWORDS), MySQL's bits 25 to 28, and MariaDB's bits
      from 35 on.
