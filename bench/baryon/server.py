"""A folder on loopback, as files and through git's own smart server, with a delay before each answer."""

import gzip
import http.server
import os
import shutil
import ssl
import subprocess
import threading
import time

# As the large forges do, it leaves out files on request and gives out any object.
BACKEND = ["git", "-c", "uploadpack.allowFilter=true", "-c", "uploadpack.allowAnySHA1InWant=true", "http-backend"]


class Handler(http.server.BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"
    disable_nagle_algorithm = True

    def do_GET(self):
        time.sleep(self.server.delay)
        path, _, query = self.path.partition("?")
        file = self.server.folder / path.lstrip("/")
        if path.endswith(("/info/refs", "/git-upload-pack")):
            self.answer_as_git(path, query)
        elif file.is_file():
            self.begin(200, {"Content-Length": file.stat().st_size})
            if self.command != "HEAD":
                with file.open("rb") as content:
                    shutil.copyfileobj(content, self.wfile, 1 << 20)
        else:
            self.begin(404, {"Content-Length": 0})

    do_HEAD = do_POST = do_GET

    def answer_as_git(self, path, query):
        request = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        if self.headers.get("Content-Encoding") == "gzip":
            request = gzip.decompress(request)
        environment = {
            "PATH": os.environ["PATH"],
            "GIT_PROJECT_ROOT": str(self.server.folder),
            "GIT_HTTP_EXPORT_ALL": "1",
            "GIT_PROTOCOL": self.headers.get("Git-Protocol", ""),
            "PATH_INFO": path,
            "QUERY_STRING": query,
            "REQUEST_METHOD": self.command,
            "CONTENT_TYPE": self.headers.get("Content-Type", ""),
        }
        with subprocess.Popen(BACKEND, env=environment, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as git:
            git.stdin.write(request)
            git.stdin.close()
            headers = dict(line.decode().strip().split(": ", 1) for line in iter(git.stdout.readline, b"\r\n"))
            self.begin(int(headers.pop("Status", "200")[:3]), {**headers, "Transfer-Encoding": "chunked"})
            while chunk := git.stdout.read1(1 << 20):
                self.server.sent += len(chunk)
                self.wfile.write(b"%x\r\n%s\r\n" % (len(chunk), chunk))
            self.wfile.write(b"0\r\n\r\n")

    def begin(self, status, headers):
        self.send_response(status)
        for name, value in headers.items():
            self.send_header(name, value)
        self.end_headers()

    def log_message(self, *_):
        pass


class Server(http.server.ThreadingHTTPServer):
    request_queue_size = 128

    def __init__(self, folder, delay=0, certificate=None):
        """With a path for a certificate, it makes one there and serves HTTPS."""
        super().__init__(("127.0.0.1", 0), Handler)
        self.folder, self.delay, self.sent = folder, delay, 0
        self.url = f"{'https' if certificate else 'http'}://127.0.0.1:{self.server_port}/"
        if certificate:
            key = certificate.with_suffix(".key")
            request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=bench -addext subjectAltName=IP:127.0.0.1".split()
            subprocess.run(["openssl", *request, "-keyout", key, "-out", certificate], check=True, capture_output=True)
            context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
            context.load_cert_chain(certificate, key)
            self.socket = context.wrap_socket(self.socket, server_side=True)
        threading.Thread(target=self.serve_forever, daemon=True).start()

    def handle_error(self, *_):
        """A client that exits with its connection open is no fault."""
