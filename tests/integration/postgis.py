"""A PostgreSQL server with PostGIS for the tests, in a temporary folder and on a free port of the loopback address."""
import os
import shutil
import signal
import socket
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


class PostGis:
    """Runs inside a `with` block. The server also stops if the test's process is killed."""

    def __enter__(self):
        self.programs = max(Path("/usr/lib/postgresql").glob("*/bin/initdb")).parent
        self.folder = tempfile.TemporaryDirectory()
        self.launcher = ["setpriv", "--pdeathsig", "QUIT"]
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root
            shutil.chown(self.folder.name, "nobody")
            self.launcher += ["--reuid", "nobody", "--regid", "nogroup", "--clear-groups"]
        subprocess.run(self.command("initdb", "--username=tester", "--auth=trust", "--encoding=UTF8", "--no-locale",
                                    "--no-sync"), cwd="/", check=True, stdout=subprocess.DEVNULL)
        with socket.create_server(("127.0.0.1", 0)) as probe:
            port = probe.getsockname()[1]
        self.connection = f"host=127.0.0.1 port={port} dbname=postgres user=tester sslmode=disable"
        settings = ["listen_addresses=127.0.0.1", f"port={port}", "unix_socket_directories=", "fsync=off",
                    "dynamic_shared_memory_type=mmap", "autovacuum=off", "log_min_error_statement=panic"]
        self.server = subprocess.Popen(self.command("postgres", *(f"--{setting}" for setting in settings)), cwd="/",
                                       stderr=subprocess.PIPE, text=True)
        try:
            self.wait_until_ready()
            self.execute("CREATE EXTENSION postgis; ALTER SYSTEM SET log_min_messages = panic",
                         "SELECT pg_reload_conf()")
        except BaseException:
            self.__exit__()
            raise
        return self

    def __exit__(self, *_):
        self.server.send_signal(signal.SIGQUIT)
        self.server.communicate()
        self.folder.cleanup()

    def command(self, program, *arguments):
        return [*self.launcher, self.programs / program, "-D", self.folder.name, *arguments]

    def wait_until_ready(self):
        log = ""
        for line in self.server.stderr:
            log += line
            if "ready to accept connections" in line:
                return
        raise RuntimeError(f"PostgreSQL did not start: {log}")

    def execute(self, *scripts):
        """Runs SQL, and returns what it prints."""
        done = subprocess.run([self.programs / "psql", "-XAqt", "--set=ON_ERROR_STOP=1", self.connection],
                              input=";\n".join(scripts), capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
        return done.stdout.strip()

    @contextmanager
    def holding(self, statement):
        """Keeps a transaction open in which the statement has run."""
        with subprocess.Popen([self.programs / "psql", "-XAqt", self.connection], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, text=True) as client:
            print(f"BEGIN; {statement}; SELECT 'held';", file=client.stdin, flush=True)
            assert client.stdout.readline() == "held\n"
            yield

    def uri(self, table, geometry=None, options=""):
        """The source of a layer for the provider postgres. The table's key must be `id`."""
        column = f" ({geometry})" if geometry else ""
        return f"""{self.connection} key='id' {options} table="public"."{table}"{column}"""

    def gdal_uri(self, table):
        """The same for the provider ogr."""
        return f"PG:{self.connection}|layername={table}"
