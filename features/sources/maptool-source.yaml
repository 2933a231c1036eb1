title: MapTool's source code and recorded logins, releases 1.10.0 to 1.15.2
url: https://github.com/RPTools/maptool/tree/1.15.2/src/main/java/net/rptools/maptool/server
complete: false
statements:
  framing:
    says: A frame is a big-endian length of four bytes and a payload, read from a TCP stream.
  compression:
    says: >-
      Each payload is compressed alone, with LZMA in 1.13.0 and with Zstandard from 1.13.1. MapTool
      writes no content size, and reads frames with or without one.
  schema:
    says: Messages are proto3, so unknown fields are skipped and absent ones are zero.
  malformed:
    says: A payload that is not a well-formed HandshakeMsg ends the handshake.
  client-init:
    says: ClientInitMsg holds the player's name, as UTF-8, and the client's version.
  version:
    says: A version that is not exactly the server's own gets WRONG_VERSION.
  duplicate-name:
    says: A name that is logged in, in any letter case, gets PLAYER_ALREADY_CONNECTED.
  unknown-name:
    says: A name that the password file lacks gets INVALID_PASSWORD, unless Easy Connect is on.
  blocked-reason:
    says: PlayerBlockedMsg carries the reason from the password file.
  account-role:
    says: With a password file, the role comes from the account.
  password-bytes:
    says: The key is derived from the password's UTF-8 bytes, untrimmed and not normalised.
  salt:
    says: >-
      A salt is 128 random bytes, one for both role passwords or one for each account. A client
      takes a salt of any other length too, except an empty one.
  cipher:
    says: >-
      The cipher is AES-128 with PKCS#7 padding: in ECB mode up to 1.11, then in CBC mode with a
      random IV that each side picks for its own message.
  challenge-contents:
    says: >-
      A challenge holds the player's name in UTF-8 and then the nonce. A client answers only one
      that begins with its own name.
  nonce:
    says: Each handshake has a new random nonce of 15 to 30 ASCII characters.
  answer:
    says: The answer is the nonce in 1.10, and the nonce reversed from 1.11.
  wrong-response:
    says: >-
      Anything but the exact response is refused, with INVALID_PASSWORD or, for a key, with
      INVALID_PUBLIC_KEY.
  fingerprint:
    says: >-
      The fingerprint is the lower-case hexadecimal MD5 of a key's text, marker lines included,
      without white space. It selects one of the account's keys.
  fingerprint-optional:
    says: A password login does not look at the fingerprint.
  unknown-key:
    says: A key that is not one of the account's gets no challenge.
  refusal-is-final:
    says: After a refusal or a block, nothing on that connection leads to a login.
  out-of-order:
    says: >-
      A server answers a message that it does not expect with INVALID_HANDSHAKE. A client gives up.
  client-code:
    says: >-
      Any response code from the client makes the server close. The client sends one when its user
      dismisses the PIN window.
  server-code:
    says: >-
      Any response code from the server, OK included, ends the login. The client tells its user
      which it was, and closes.
  success-message:
    says: >-
      ConnectionSuccessfulMsg gives the role and the server's policy. A client needs neither field,
      and takes an undefined role for PLAYER.
  announcements:
    says: After a login the server announces each connected player, and then sends the campaign.
  logout:
    says: Closing the connection logs the player out, and frees the name.
  easy-connect-request:
    says: >-
      With Easy Connect, an unknown name, or an unknown key for an account that uses keys and is
      not blocked, gets RequestPublicKeyMsg with a random PIN of four digits.
  easy-connect-upload:
    says: The client answers at once with its key's text. It never sends the PIN back.
  easy-connect-approval:
    says: >-
      An approved key is added and echoed in PublicKeyAddedMsg. The client then starts again on the
      same connection. The role is PLAYER unless the host chooses another.
  easy-connect-denial:
    says: A denied key gets SERVER_DENIED, and is not stored.
