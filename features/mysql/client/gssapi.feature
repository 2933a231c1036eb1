@mech.auth_gssapi_client
Feature: auth_gssapi_client

  MariaDB switches to this plugin with the name of its Kerberos principal, a NUL, the name of a
  mechanism, which may be empty, and a NUL. The client answers with a GSSAPI token for that
  principal. No password is involved.

  Background:
    Given the server poses as "MariaDB 11.8"

  @id.mysql.client.gssapi.no-ticket @must @spec.mysql-client:unknown-plugin
  @catches.ignores-refusal
  Scenario: a client without a ticket, or without the plugin, fails cleanly
    When the server asks for "auth_gssapi_client" by a switch with the data "mariadb/localhost@AUTHSPEC.TEST\0\0"
    Then the client reports an error
    And the password never crosses the wire readable
