"""A workbench on this computer's loopback, used as its page uses it."""

import html
import json
import re
from contextlib import contextmanager
from http.client import HTTPConnection
from urllib.parse import urlencode, urlsplit

from calcdoc.app.routes import serving_workbench
from calcdoc.app.workbench import Workbench

_BOUNDARY = "calcdoc-test-boundary"


def words_of(markup):
    return " ".join(html.unescape(re.sub("<[^>]*>|[\u200e\u200f]", "", markup)).split())


class Client:
    def __init__(self, workbench, address):
        self.workbench, self.address, self.version = workbench, urlsplit(address), 0

    def request(self, method, path, body=None, **headers):
        """A path that starts with a slash is taken as it is, and any other goes under the token."""
        connection = HTTPConnection(self.address.netloc)
        try:
            whole = path if path.startswith("/") else self.address.path + path
            connection.request(method, whole, body, {name.replace("_", "-"): v for name, v in headers.items()})
            response = connection.getresponse()
            return response.status, response.read(), response.headers
        finally:
            connection.close()

    def get(self, path, **query):
        status, content, _ = self.request("GET", f"{path}?{urlencode(query)}")
        assert status == 200, content[-600:]
        return content.decode()

    def glance(self, screen="first", **query):
        shown = json.loads(self.get("screen", screen=screen, **query))
        self.version, self.stamp = shown["version"], shown["stamp"]
        return shown["html"]

    def screen(self, screen="first", **query):
        """Once the whole project has been calculated."""
        while 'class="pill is-busy"' in (shown := self.glance(screen, **query)):
            self.get("news", stamp=self.stamp)
        return shown

    def do(self, action, **fields):
        """Gives whether it was done, and what was said. A file is a pair of name and bytes."""
        body = b""
        for name, given in {"version": self.version, **fields}.items():
            is_many = isinstance(given, list) and name in ("file", "column", "trust")
            for value in given if is_many else [given]:
                text = json.dumps(value) if isinstance(value, list) else str(value)
                file, content = (f'; filename="{value[0]}"', value[1]) if type(value) is tuple else ("", text.encode())
                head = f'--{_BOUNDARY}\r\nContent-Disposition: form-data; name="{name}"{file}\r\n\r\n'
                body += head.encode() + content + b"\r\n"
        body += f"--{_BOUNDARY}--\r\n".encode()
        kind = f"multipart/form-data; boundary={_BOUNDARY}"
        status, content, _ = self.request("POST", f"do/{action}", body, Content_Type=kind)
        answer = json.loads(content)
        self.version = answer["version"]
        return status == 200, words_of(answer["html"])

    def done(self, action, **fields):
        is_done, said = self.do(action, **fields)
        assert is_done, said
        return said


@contextmanager
def using(path):
    workbench = Workbench(path)
    with serving_workbench(workbench, 0) as address:
        client = Client(workbench, address)
        client.screen()
        yield client
