title: "RFC 4616: The PLAIN SASL Mechanism"
url: https://www.rfc-editor.org/rfc/rfc4616
statements:
  message:
    says: The message has three fields of UTF-8, parted by two NULs. No field holds a NUL.
  verify:
    says: The server checks the name and the password against its accounts.
  lengths:
    says: A server must take fields of up to 255 bytes.
  confidentiality:
    says: By default PLAIN should be neither offered nor used without a layer such as TLS.
