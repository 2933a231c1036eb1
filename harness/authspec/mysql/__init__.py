"""The connection phase of the MySQL and MariaDB classic protocol."""
