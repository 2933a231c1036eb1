Feature: Notices
  A server may put notices before any message. They change nothing, and a client skips those that it
  does not know. The moments are the opening of the connection, each answer of the negotiation, the
  challenge, the verdict, and the session's start just behind it.

  Background:
    Given the client is to run a statement

  @id.mysqlx.client.notices.<case> @<level> @spec.mysqlx-notices:ignorable @catches.<fault>
  Scenario Outline: <moment> may begin with <notice>
    Given the server begins "<moment>" with <notice>
    When the client connects
    Then the client reports the statement's result

    Examples: at each moment
      | case                | level | moment          | notice           | fault                 |
      | hello               | must  | the opening     | a hello notice   | notice-in-negotiation |
      | opening-warning     | must  | the opening     | a global warning | notice-in-negotiation |
      | negotiation-warning | must  | the negotiation | a warning        | notice-in-negotiation |
      | challenge-warning   | must  | the challenge   | a warning        | notice-in-exchange    |
      | verdict-warning     | must  | the verdict     | a warning        | notice-in-exchange    |
      | session-warning     | must  | the session     | a global warning | notice-in-session     |

    Examples: of each kind
      | case                | level  | moment        | notice                             | fault                |
      | variable            | must   | the verdict   | a changed variable                 | notice-in-exchange   |
      | schema              | must   | the verdict   | a changed schema                   | notice-in-exchange   |
      | global              | must   | the verdict   | a global warning                   | notice-in-exchange   |
      | expired             | should | the verdict   | a state without a value            | notice-in-exchange   |
      | unknown-state       | should | the verdict   | a state of an unknown kind         | unknown-notice-fatal |
      | unknown-type        | should | the verdict   | a notice of an unknown type        | unknown-notice-fatal |
      | unknown-global-type | should | the opening   | a global notice of an unknown type | unknown-notice-fatal |
      | many-at-challenge   | must   | the challenge | ten notices                        | one-notice-only      |
      | many-at-verdict     | must   | the verdict   | ten notices                        | one-notice-only      |
      | large               | should | the verdict   | a notice of 100 kB                 | small-frames-only    |

  @id.mysqlx.client.notices.<case>-tls @must @spec.mysqlx-notices:ignorable @catches.<fault>
  Scenario Outline: with TLS, <moment> may begin with <notice>
    Given the client requires TLS
    And the server begins "<moment>" with <notice>
    When the client connects
    Then the login runs inside TLS
    And the client reports the statement's result

    Examples:
      | case                | moment          | notice         | fault                 |
      | hello               | the opening     | a hello notice | notice-in-negotiation |
      | negotiation-warning | the negotiation | a warning      | notice-in-negotiation |
      | verdict-warning     | the verdict     | a warning      | notice-in-exchange    |

  @id.mysqlx.client.notices.before-refusal @must @spec.mysqlx-notices:ignorable
  @catches.notice-in-exchange
  Scenario: a notice before a refusal does not keep the client from falling back
    Given the server begins "the verdict" with a warning
    And only "SHA256_MEMORY" suits the account
    When the client connects
    Then the client reports the statement's result

  @id.mysqlx.client.notices.no-client-id @should @spec.mysqlx-2018:plain
  @catches.client-id-required
  Scenario: AuthenticateOk may come without any notice, as the documents show it
    Given the server tells no client id
    When the client connects
    Then the client reports the statement's result
