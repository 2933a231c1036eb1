<?php
// The adapter for mysqlnd, PHP's own driver, through mysqli.
declare(strict_types=1);

final class Unsupported extends Exception
{
}

function connect(mysqli $link, stdClass $request): void
{
    foreach (['mechanism', 'attributes', 'answers', 'options'] as $field) {
        if ((array) $request->$field) {
            throw new Unsupported($field);
        }
    }
    $flags = 0;
    if ($request->tls !== 'disabled') {
        if ($request->socket) {
            throw new Unsupported('TLS on a Unix socket');
        }
        $verify = $request->tls !== 'required';
        $link->ssl_set($request->key, $request->cert, $verify ? $request->ca : null, null, null);
        $flags = MYSQLI_CLIENT_SSL | ($verify
            ? MYSQLI_CLIENT_SSL_VERIFY_SERVER_CERT
            : MYSQLI_CLIENT_SSL_DONT_VERIFY_SERVER_CERT);
    }
    if ($request->server_public_key) {
        $link->options(MYSQLI_SERVER_PUBLIC_KEY, $request->server_public_key);
    }
    // To this driver the name "localhost" means a socket, by default the machine's own server's.
    $address = $request->host === 'localhost' ? '127.0.0.1' : $request->host;
    $link->real_connect(
        $request->socket ? 'localhost' : $address,
        $request->user,
        $request->password,
        $request->database,
        $request->port,
        $request->socket,
        $flags,
    );
}

function login(stdClass $request): array
{
    $link = mysqli_init();
    connect($link, $request);
    $reply = ['outcome' => 'ok', 'server_version' => $link->server_info];
    if ($other = $request->change_user) {
        $link->change_user($other->user, $other->password, $other->database)
            || throw new mysqli_sql_exception($link->error, $link->errno);
    }
    if ($request->query && ($result = $link->query($request->query)) instanceof mysqli_result) {
        $reply['value'] = $result->fetch_row()[0] ?? null;
    }
    return $reply;
}

function attempt(stdClass $request): array
{
    // The cause of a failure often comes as a warning, ahead of a vague exception.
    $warnings = [];
    set_error_handler(function (int $level, string $text) use (&$warnings) {
        $warnings[] = $text;
    });
    try {
        return login($request) + ['message' => implode("\n", $warnings)];
    } catch (Unsupported $what) {
        $message = "the driver has no option for {$what->getMessage()}";
        return ['outcome' => 'unsupported', 'message' => $message];
    } catch (mysqli_sql_exception $error) {
        $message = implode("\n", [$error->getMessage(), ...$warnings]);
        if ($request->tls === 'verify-ca' && str_contains($message, 'did not match expected')) {
            $message = "the driver cannot check a certificate's issuer without checking its name";
            return ['outcome' => 'unsupported', 'message' => $message];
        }
        return [
            'outcome' => 'error',
            'code' => $error->getCode() ?: null,
            'sqlstate' => $error->getSqlState(),
            'message' => $message,
        ];
    } catch (ValueError $error) {
        return ['outcome' => 'error', 'message' => $error->getMessage()];
    } catch (Error $error) {
        // The driver is C, and crashes by a signal. An Error is a mistake in this file.
        return ['outcome' => 'broken', 'message' => (string) $error];
    } finally {
        restore_error_handler();
    }
}

mysqli_report(MYSQLI_REPORT_ERROR | MYSQLI_REPORT_STRICT);
echo json_encode(['version' => phpversion()]), "\n";
while (($line = fgets(STDIN)) !== false) {
    echo json_encode(attempt(json_decode($line)), JSON_INVALID_UTF8_SUBSTITUTE), "\n";
}
