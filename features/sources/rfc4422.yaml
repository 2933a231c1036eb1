title: "RFC 4422: Simple Authentication and Security Layer (SASL)"
url: https://www.rfc-editor.org/rfc/rfc4422
statements:
  names:
    says: A mechanism's name has 1 to 20 capitals, digits, hyphens and underscores.
  outcome:
    says: >-
      The outcome should not let a client tell a valid user with wrong credentials from an invalid
      user.
  external-needs-credentials:
    says: EXTERNAL fails if the client has established no credentials by other means.
  external-authzid:
    says: >-
      The data of EXTERNAL is the identity to act as, or empty for that of the credentials. The
      login fails if the client may not act as that identity.
