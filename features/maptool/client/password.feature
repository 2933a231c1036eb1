Feature: Answering a password challenge
  The client derives a key from the password and the server's salt, with PBKDF2-HMAC-SHA1 (2000
  iterations, 16 bytes). It tries the challenges in order, and takes the first that decrypts to its
  own name and a nonce. It encrypts the nonce, reversed from 1.11, with the same key. From 1.12 it
  picks an IV of its own for that. If no challenge opens, the password is wrong, and the client
  closes without a word.

  @id.maptool.client.password.<case> @must @mech.<mechanism> @catches.<fault>
  @spec.maptool-handshake:password-hash @spec.maptool-handshake:password-try-both
  @spec.maptool-handshake:password-response
  Scenario Outline: the client answers <which>
    Given an account "alice" using "<mechanism>"
    And the account's role is <role>
    When the server sends UseAuthTypeMsg
    Then the client sends the right ClientAuthMsg
    And authentication succeeds
    And takes 2 round trips

    Examples:
      | case     | which                        | mechanism         | role   | fault                  |
      | player   | the second of two challenges | role-password     | PLAYER | first-challenge-only   |
      | gm       | the first of two challenges  | role-password     | GM     | last-challenge-only    |
      | personal | a single challenge           | personal-password | PLAYER | expects-two-challenges |

  @id.maptool.client.password.answer @must @spec.maptool-source:answer
  @catches.answers-like-other-dialect
  Scenario: the nonce is reversed from 1.11, and not before
    Given an account "alice"
    And the server's nonce is "abcdefghijkm23456789"
    When the server sends UseAuthTypeMsg
    Then the client sends the right ClientAuthMsg

  @id.maptool.client.password.whole-block @must @spec.maptool-source:cipher
  @catches.skips-full-padding-block
  Scenario: an answer that fills an AES block is followed by a block of padding
    Given an account "alice"
    And the server's nonce has 16 characters
    When the server sends UseAuthTypeMsg
    Then the client sends the right ClientAuthMsg

  @id.maptool.client.password.lucky-padding @must @spec.maptool-source:challenge-contents
  @catches.no-name-check
  Scenario: valid padding alone does not make a challenge the client's
    Given an account "alice"
    When the server sends a UseAuthTypeMsg that holds "a first challenge that decrypts to noise with valid padding"
    Then the client sends the right ClientAuthMsg

  @id.maptool.client.password.non-ascii-name @must @spec.maptool-source:challenge-contents
  @catches.counts-name-in-characters
  Scenario: the nonce begins after the last byte of a name outside ASCII
    Given an account "Zoë 龍🎲"
    When authenticating
    Then authentication succeeds
    And takes 2 round trips

  @id.maptool.client.password.name-in-nonce @should @spec.maptool-advice:strip-prefix-only
  @catches.removes-every-name
  Scenario: the nonce may happen to contain the name
    Given an account "Al"
    And the server's nonce is "k7mPq2AlWx9Tn4Rb"
    When the server sends UseAuthTypeMsg
    Then the client sends the right ClientAuthMsg

  @id.maptool.client.password.<case> @must @spec.maptool-source:password-bytes @catches.<fault>
  Scenario Outline: a password <trait> is taken as its UTF-8 bytes
    Given an account "alice" with the password "<password>"
    When authenticating
    Then authentication succeeds
    And takes 2 round trips

    Examples:
      | case       | trait                   | password      | fault               |
      | non-ascii  | outside ASCII           | pässwörd 龍🎲 | latin1-password     |
      | decomposed | with a combining accent | cafe\u0301    | normalises-password |

  @id.maptool.client.password.binary-salt @must @spec.maptool-source:salt @catches.salt-as-c-string
  Scenario: the salt is bytes, not text
    Given an account "alice"
    And the server's salt has a zero byte, and is not UTF-8
    When authenticating
    Then authentication succeeds

  @id.maptool.client.password.short-salt @should @spec.maptool-source:salt
  @catches.expects-long-salt
  Scenario: a password file may hold a salt of another length
    Given an account "alice" using "personal-password"
    And the server's salt has 16 bytes
    When authenticating
    Then authentication succeeds

  @id.maptool.client.password.fresh-iv @should @needs.iv @spec.maptool-source:cipher
  @catches.reuses-server-iv @catches.fixed-iv
  Scenario: each response has a new IV
    Given an account "alice"
    When the server sends UseAuthTypeMsg
    Then the client sends the right ClientAuthMsg
    And the response's IV is new

  @id.maptool.client.password.wrong @must @spec.maptool-handshake:password-try-both
  @catches.crashes-on-no-match
  Scenario: with a wrong password the login fails cleanly
    Given an account "alice"
    When authenticating with a wrong password
    Then the client reports an error

  @id.maptool.client.password.wrong-unanswered @should @spec.maptool-advice:no-empty-response
  @catches.answers-blindly
  Scenario: a challenge that does not open is not answered
    Given an account "alice"
    And the client is given the password "not the password"
    When the server sends UseAuthTypeMsg
    Then the client sends no further HandshakeMsg

  @id.maptool.client.password.no-challenge @should @spec.maptool-advice:no-empty-response
  @catches.answers-empty-list
  Scenario: a UseAuthTypeMsg without a challenge is not answered
    Given an account "alice"
    When the server sends a UseAuthTypeMsg that holds "no challenge"
    Then the client sends no further HandshakeMsg
    And the client reports an error
