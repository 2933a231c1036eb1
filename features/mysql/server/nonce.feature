Feature: The nonce
  A proof is made from the password and the server's nonce. It is only the nonce that keeps an
  overheard proof from working again, so each must be new and unpredictable.

  Its bytes lie between 1 and 127. Drivers written in C end it at a NUL, and those written in Java
  read it as ASCII, so any other byte makes some logins fail at random.

  These scenarios find gross mistakes. No sample can show that a generator is sound.

  @id.mysql.server.nonce.<case> @spec.mysql-classic:<source> @catches.<fault>
  Scenario Outline: the nonces <property>
    When the client connects <count> times
    Then the nonces <property>

    @must
    Examples:
      | case   | count | property               | source      | fault              |
      | fresh  | 8     | are all different      | nonce-fresh | fixed-nonce        |
      | no-nul | 48    | hold no NUL            | nonce-bytes | nonce-may-hold-nul |
      | ascii  | 8     | hold no byte above 127 | nonce-bytes | binary-nonce       |

    @should
    Examples:
      | case              | count | property                       | source      | fault                |
      | every-position    | 12    | vary at every position         | nonce-fresh | constant-nonce-tail  |
      | unpredictable     | 8     | do not resemble the one before | nonce-fresh | clock-nonce          |
      | independent-parts | 2     | do not repeat their first part | nonce-fresh | nonce-repeats-itself |
