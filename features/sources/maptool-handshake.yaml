title: "MapTool: Handshake and Authentication (last updated for 1.10)"
complete: true
statements:
  before-hessian:
    says: The handshake and the authentication are over before any Hessian traffic begins.
    erratum: That holds for 1.10 and 1.11. From 1.12 the traffic after a login is protobuf.
  client-speaks-first:
    says: Each of the three flows begins with a ClientInitMsg from the client.
  blocked-lookup:
    says: The server finds the player by what ClientInitMsg says.
    erratum: Before that it checks that the name is not connected, and then the version.
  blocked-message:
    says: A blocked player is sent PlayerBlockedMsg.
  blocked-client:
    says: On PlayerBlockedMsg the client tells the player, and disconnects.
  key-lookup:
    says: In a public key login the server finds the player and fetches a password salt.
    erratum: No salt is fetched or sent. The fingerprint in ClientInitMsg selects the key.
  key-challenge:
    says: The server makes a challenge, and encrypts it with the player's public key.
  key-offer:
    says: UseAuthTypeMsg has the auth type ASYMMETRIC_KEY, and that challenge at index 0.
  key-decrypt:
    says: The client decrypts the challenge.
  key-response:
    says: The client's ClientAuthMsg holds the challenge's response, which is not encrypted.
  key-success:
    says: The server ends a public key login with ConnectionSuccessfulMsg.
  password-lookup:
    says: In a password login the server finds the player and fetches the password's salt.
  password-challenge:
    says: The server makes a challenge from the player's password.
  password-decoy:
    says: >-
      With a database of known players, a GM's player challenge is made from a random password, so
      that it can never match.
    erratum: >-
      No release from 1.10.0 to 1.15.2 makes such a challenge. An account with a password of its
      own gets a single challenge, at index 0, whatever its role.
  password-offer:
    says: UseAuthTypeMsg has the auth type SHARED_PASSWORD and the salt.
    erratum: From 1.12 it also has an IV, and so has the client's response.
  password-challenge-order:
    says: The challenge at index 0 is the GM's, and that at index 1 the player's.
    erratum: That holds for role passwords only. A personal password gets one challenge.
  password-hash:
    says: The client hashes the password with PBKDF2WithHmacSHA1 and the server's salt.
    erratum: >-
      The parameters are left out. They are 2000 iterations and a key of 16 bytes, from the
      password's UTF-8 bytes.
  password-try-both:
    says: The client tries to decrypt both challenges.
    erratum: It stops at the first that opens to its name. If none does, it closes without a word.
  password-response:
    says: The client's ClientAuthMsg holds the challenge's response, encrypted.
  password-comparison:
    says: The server compares the client's response with responses that it encrypted beforehand.
    erratum: That holds for 1.10 and 1.11. From 1.12 it encrypts on receipt, with the client's IV.
  password-role:
    says: That comparison tells the server which of the passwords was used.
  password-success:
    says: The server ends a password login with ConnectionSuccessfulMsg.
