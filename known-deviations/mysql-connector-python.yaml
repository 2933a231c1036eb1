- id: mysql.client.broken.greeting-of-0
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 26.10.0
- id: mysql.client.broken.greeting-of-14
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 26.10.0
- id: mysql.client.broken.greeting-of-23
  symptom: expected a result or a clean error, got a crash
  reason: It reads the greeting without checking its length or its protocol version.
  versions: 26.10.0
- id: mysql.client.broken.public-key
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-1
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-19
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-20
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-20-switch
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-213
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-41-switch
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-greeting
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-masked-nul
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.caching-sha2.rsa-switch
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.capabilities.attributes-withheld
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.capabilities.database-withheld
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.capabilities.fewest
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.capabilities.no-attributes
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.capabilities.plugin-name-withheld
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.change-user.attribute-300
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 26.10.0
- id: mysql.client.change-user.attribute-accented
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It counts an attribute's characters, not its bytes.
  versions: 26.10.0
- id: mysql.client.change-user.full-rsa
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.change-user.layout-mysql-5-5
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It lays out its packets by its own flags, whatever the server offers.
  versions: 26.10.0
- id: mysql.client.error.after-full-rsa
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.error.instead-of-key
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.greeting.empty-plugin-name
  symptom: expected a handshake response, got a reported error
  reason: It gives up unless it can use the greeting's plugin.
  versions: 26.10.0
- id: mysql.client.greeting.long-nonce
  symptom: expected a handshake response, got a reported error
  reason: It reads at most 13 bytes for the second part of the nonce.
  versions: 26.10.0
- id: mysql.client.greeting.name-without-nul
  symptom: expected a handshake response, got a reported error
  reason: It insists on a NUL after the plugin's name.
  versions: 26.10.0
- id: mysql.client.greeting.names-sha256
  symptom: expected a handshake response, got a reported error
  reason: It gives up unless it can use the greeting's plugin.
  versions: 26.10.0
- id: mysql.client.greeting.sha2-name-without-nul
  symptom: expected a handshake response, got a reported error
  reason: It insists on a NUL after the plugin's name.
  versions: 26.10.0
- id: mysql.client.greeting.unknown-plugin
  symptom: expected a handshake response, got a reported error
  reason: It gives up unless it can use the greeting's plugin.
  versions: 26.10.0
- id: mysql.client.greeting.version-prefix
  symptom: expected a report of version 10.11.18, got another version
  reason: It passes on the version as the greeting states it, prefix and all.
  versions: 26.10.0
- id: mysql.client.password.one-encoding-rsa
  symptom: expected a request for the public key, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.response.attribute-1024
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 26.10.0
- id: mysql.client.response.attribute-250
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 26.10.0
- id: mysql.client.response.attribute-251
  symptom: expected a result or a clean error, got a crash
  reason: It writes the lengths of attributes as one byte.
  versions: 26.10.0
- id: mysql.client.response.attribute-accented
  symptom: expected the fields that the agreed flags call for, got another layout
  reason: It counts an attribute's characters, not its bytes.
  versions: 26.10.0
- id: mysql.client.secrecy.full-greeting
  symptom: expected no readable password, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.secrecy.full-no-fetching
  symptom: expected no readable password, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.secrecy.full-tls-unused
  symptom: expected no readable password, got the password in clear
  reason: The pure Python driver has no RSA path, and does not decline.
  versions: 26.10.0
- id: mysql.client.switch.after-full-authentication
  symptom: expected the native scramble, got a reported error
  reason: It takes a switch request only as the first answer to its response.
  versions: 26.10.0
