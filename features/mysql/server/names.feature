Feature: User names
  The user name is a NUL-terminated string in the character set of the response's collation. It is
  compared exactly, and may have 32 characters. An unknown name gets the same exchange and the same
  refusal as a wrong password, so that nobody can list the accounts. To that end a server may
  switch it to any plugin, and MariaDB may answer with 1698, the error of a socket account.

  @id.mysql.server.names.<case> @spec.mysql-classic:names @catches.<fault>
  Scenario Outline: a name may have <what>
    Given an account "<name>"
    When authenticating
    Then authentication succeeds

    @must
    Examples:
      | case      | what                  | name              | fault                    |
      | non-ascii | letters outside ASCII | zoë-жанна         | names-as-latin1          |
      | at-sign   | an @                  | al@example.org    | name-ends-at-punctuation |
      | quote     | a quote and a space   | pat o'brien       | name-ends-at-punctuation |

    @should
    Examples:
      | case    | what          | name                             | fault          |
      | longest | 32 characters | a-name-of-thirty-two-characters_ | name-cut-at-16 |

  @id.mysql.server.names.latin-1 @should @spec.mariadb-connection:response-collation
  @catches.ignores-collation
  Scenario: the name is read in the client's character set
    Given an account "zoë"
    And the client's collation is 8
    When authenticating
    Then authentication succeeds

  @id.mysql.server.names.<case> @spec.mysql-classic:names @catches.<fault>
  Scenario Outline: a name that is <variation> is another user
    Given an account "alice"
    When authenticating with a name that is <variation>
    Then authentication is refused

    @must
    Examples:
      | case    | variation                            | fault           |
      | longer  | one byte too long                    | name-by-prefix  |
      | shorter | one byte short                       | name-by-prefix  |
      | pattern | a pattern with % for its last letter | name-as-pattern |

    @should
    Examples:
      | case       | variation           | fault             |
      | other-case | in the other case   | name-ignores-case |
      | padded     | followed by a space | name-is-trimmed   |

  @id.mysql.server.names.beyond-longest @should @spec.mysql-classic:names @catches.name-cut-at-32
  Scenario: a name of 33 characters is not cut down to an account's 32
    Given an account "a-name-of-thirty-two-characters_"
    When authenticating with a name that is one byte too long
    Then authentication is refused

  @id.mysql.server.names.unknown @should @spec.mysql-classic:unknown-user
  @catches.reveals-unknown-user
  Scenario: an unknown user is refused like a wrong password
    When authenticating as "nobody" with the password "any-password"
    Then authentication is refused with error 1045 or 1698

  @id.mysql.server.names.<case> @must @spec.mysql-classic:unknown-user @catches.<fault>
  Scenario Outline: <who> does not get in with the password "<password>"
    When authenticating as "<name>" with the password "<password>"
    Then authentication is refused

    Examples:
      | case                     | who                      | name         | password     | fault                        |
      | unknown-without-password | an unknown user          | nobody       |              | unknown-user-has-no-password |
      | empty                    | the empty name           |              | any-password | any-proof                    |
      | sql                      | a name that is SQL       | ' OR ''='    |              | unknown-user-has-no-password |
      | not-utf-8                | a name that is not UTF-8 | no\udcffbody |              | unknown-user-has-no-password |

  @id.mysql.server.names.borrowed-password @must @spec.mysql-classic:nobody-else
  @catches.ignores-user-name
  Scenario: an unknown user does not get in with an account's password
    Given an account "alice"
    And the account has logged in before
    When authenticating as "nobody" with the password of "alice"
    Then authentication is refused

  @id.mysql.server.names.very-long @must @disposable @spec.mysql-classic:robustness
  @catches.long-name-crashes
  Scenario: the server survives a name of 5000 bytes
    When authenticating with a name of 5000 characters
    Then the server turns the client away
    And another client can log in
