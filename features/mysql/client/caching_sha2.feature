@mech.caching_sha2_password
Feature: caching_sha2_password

  The client first sends SHA256(password) XOR SHA256(SHA256(SHA256(password)) + nonce). If the
  server has the account's digest cached and the scramble fits, it sends 0x01 0x03 and then its
  verdict. Otherwise it sends 0x01 0x04 and wants the whole password with a NUL: as it is inside TLS
  or on a Unix socket, and elsewhere XORed with the repeated nonce and encrypted with the server's
  RSA key, for which the client may ask with 0x02.

  MySQL answers a wrong scramble with 0x01 0x04 too, so a client with a wrong formula still gets in.
  Here the scramble itself is checked.

  Background:
    Given the server poses as "MySQL 9.7"
    And the greeting states the plugin "mysql_native_password"

  @must @harm.interop @spec.mysql-client:sha2-fast
  Scenario Outline: The client completes fast authentication when the server asks for caching_sha2_password <route>
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server confirms fast authentication
    And the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.fast-greeting
    Examples:
      | route           |
      | in its greeting |

    @id.mysql.client.caching-sha2.fast-switch
    Examples:
      | route       |
      | by a switch |

  @must @harm.interop @spec.mysql-client:sha2-fast
  Scenario Outline: The client completes fast authentication inside TLS when the server asks for caching_sha2_password <route>
    Given the client requires TLS
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server confirms fast authentication
    And the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.fast-tls-<case>
    Examples:
      | case     | route           |
      | greeting | in its greeting |
      | switch   | by a switch     |

  @must @harm.interop @spec.mysql-client:sha2-full
  Scenario Outline: The client sends the password itself in full authentication when <secure> and the server asks for caching_sha2_password <route>
    Given <secure>
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends the password and a NUL
    When the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.full-<case>
    Examples:
      | case            | secure                        | route           |
      | tls-greeting    | the client requires TLS       | in its greeting |
      | tls-switch      | the client requires TLS       | by a switch     |
      | socket-greeting | the client uses a Unix socket | in its greeting |
      | socket-switch   | the client uses a Unix socket | by a switch     |

  @id.mysql.client.caching-sha2.full-tls-long @must @harm.interop @spec.mysql-client:sha2-full
  Scenario: The client sends all of a password of 256 characters in full authentication inside TLS
    Given an account "alice" with a password of 256 characters
    And the client requires TLS
    When the server asks for "caching_sha2_password" in its greeting
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends the password and a NUL

  @must @harm.interop @spec.mysql-client:rsa
  Scenario Outline: The client completes full authentication by RSA when the server asks for caching_sha2_password <route>
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends a request for the public key
    When the server sends its public key
    Then the client sends the password encrypted
    When the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.rsa-<case>
    Examples:
      | case     | route           |
      | greeting | in its greeting |
      | switch   | by a switch     |

  @must @harm.interop @spec.mysql-client:rsa
  Scenario Outline: The client encrypts a <count>-character password when the server asks for caching_sha2_password <route> (<why>)
    Given an account "alice" with a password of <count> characters
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends a request for the public key
    When the server sends its public key
    Then the client sends the password encrypted

    @id.mysql.client.caching-sha2.rsa-<case>
    Examples:
      | case      | count | route           | why                                    |
      | 1         | 1     | in its greeting | most of the nonce is left over         |
      | 19        | 19    | in its greeting | with its NUL, as long as the nonce     |
      | 20        | 20    | in its greeting | the nonce starts again for the NUL     |
      | 20-switch | 20    | by a switch     | the nonce starts again for the NUL     |
      | 41-switch | 41    | by a switch     | the nonce is needed three times        |
      | 213       | 213   | in its greeting | the most that a 2048-bit key can carry |

  @id.mysql.client.caching-sha2.rsa-masked-nul @must @harm.interop
  @spec.mysql-client:proof-is-binary
  Scenario: The client encrypts all of a password although masking it with the nonce makes a NUL
    Given an account "alice" with the password "open-sesame"
    And the server's nonce is "12e45-789012345678ab"
    When the server asks for "caching_sha2_password" in its greeting
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends a request for the public key
    When the server sends its public key
    Then the client sends the password encrypted

  @must @harm.security @spec.mysql-client:known-key
  Scenario Outline: The client uses the public key that it was given when the server asks for caching_sha2_password <route>
    Given the client is given the server's public key
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends the password encrypted
    When the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.known-key-<case>
    Examples:
      | case     | route           |
      | greeting | in its greeting |
      | switch   | by a switch     |

  @id.mysql.client.caching-sha2.known-key-tls @must @harm.interop @spec.mysql-client:sha2-full
  Scenario: The client does not encrypt the password by RSA inside TLS, even if it has the key
    Given the client is given the server's public key
    And the client requires TLS
    When the server asks for "caching_sha2_password" in its greeting
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends the password and a NUL

  @must @harm.interop @spec.mysql-client:empty-password
  Scenario Outline: The client takes an OK right after an empty proof when the server asks for caching_sha2_password <route>
    Given an account "alice" with the password ""
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.empty-<case>
    Examples:
      | case     | route           |
      | greeting | in its greeting |
      | switch   | by a switch     |

  @must @harm.interop @spec.mysql-client:proof-is-binary
  Scenario Outline: The client sends a caching_sha2_password scramble whole although its byte <position> is a NUL, when the server asks for it <route>
    Given the server's nonce makes byte <position> of the "caching_sha2_password" scramble a NUL
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof

    @id.mysql.client.caching-sha2.<case>
    Examples:
      | case             | position | route           |
      | proof-starts-nul | 1        | in its greeting |
      | proof-ends-nul   | 32       | by a switch     |

  @must @harm.interop @spec.mysql-client:nonce-bytes
  Scenario Outline: The client scrambles with a nonce that starts like a result and ends in a blank when the server asks for caching_sha2_password <route>
    Given the server's nonce is "\x04\x03abcdef\x7fghijklmno\x01\x20"
    When the server asks for "caching_sha2_password" <route>
    Then the client sends the right proof
    When the server confirms fast authentication
    And the server accepts the login
    Then the client reports success

    @id.mysql.client.caching-sha2.nonce-<case>
    Examples:
      | case     | route           |
      | greeting | in its greeting |
      | switch   | by a switch     |

  @id.mysql.client.caching-sha2.ok-at-once @must @harm.interop @spec.mysql-client:ok-at-any-turn
  Scenario: The client takes an OK right after its caching_sha2_password scramble, as an account with auth_socket gets
    Given the client uses a Unix socket
    When the server asks for "caching_sha2_password" in its greeting
    Then the client sends the right proof
    When the server accepts the login
    Then the client reports success

  @id.mysql.client.caching-sha2.mariadb @must @harm.interop @spec.mysql-client:sha2-full
  Scenario: The client completes full authentication after MariaDB's switch to caching_sha2_password
    Given the server poses as "MariaDB 11.8"
    And the client requires TLS
    When the server asks for "caching_sha2_password" by a switch
    Then the client sends the right proof
    When the server asks for full authentication
    Then the client sends the password and a NUL
    When the server accepts the login
    Then the client reports success
