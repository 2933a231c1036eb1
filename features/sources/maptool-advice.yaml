title: authspec's own recommendations, where MapTool's code does something that nobody should copy
complete: false
statements:
  version-is-final:
    says: WRONG_VERSION ends the handshake, like every other response code.
  hear-first-message:
    says: A server handles a message however soon after the connection it arrives.
  one-login-per-name:
    says: A name is in the game once, even if two handshakes for it overlap.
  one-rule-for-case:
    says: Two spellings that count as one name for duplicates also find one account.
  reveal-nothing:
    says: Before a client has proved anything, it cannot tell which names exist or are connected.
  separate-nonces:
    says: Each role's challenge has a nonce of its own.
  fitting-code:
    says: A refusal comes with the response code that names its cause.
  no-echo:
    says: No part of a challenge is a valid response to it.
  approval-only-adds:
    says: Approving a key adds that key, and leaves the account's other keys and its role alone.
  always-answer:
    says: Input that cannot be used ends the handshake, so that the peer does not wait for ever.
  size-limit:
    says: A peer that has proved nothing cannot make the other side inflate megabytes.
  strip-prefix-only:
    says: A client takes its name off the front of a challenge, and leaves the nonce as it is.
  no-empty-response:
    says: A client that has opened no challenge sends no response.
  honest-error:
    says: A client blames the password only if the password is at fault.
