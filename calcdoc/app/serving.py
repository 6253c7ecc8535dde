"""The server that the workbench and the preview share. It answers this computer alone, and only by its own name."""

import asyncio
import socket
import webbrowser
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from threading import Thread
from urllib.parse import quote

from aiohttp import web

from calcdoc.assets import FONTS
from calcdoc.model.problems import InputError, Problem
from calcdoc.report.html.typefaces import MATHEMATICS, TEXT_FACES

Handler = Callable[[web.Request], Awaitable[web.StreamResponse]]

_LOOPBACK = "127.0.0.1"
_FONTS = {face.file for face in (*TEXT_FACES, MATHEMATICS)}
_HEADERS = {
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}
_SECONDS_TO_STOP = 0.2


def local_application(policy: str, largest_request: int = 2**20) -> web.Application:
    """`policy` says what its pages may load, unless an answer has its own."""

    async def add_headers(request: web.Request, response: web.StreamResponse) -> None:
        for name, value in (_HEADERS | {"Content-Security-Policy": policy}).items():
            response.headers.setdefault(name, value)

    application = web.Application(middlewares=[_own_host_only], client_max_size=largest_request)
    application.on_response_prepare.append(add_headers)
    return application


@web.middleware
async def _own_host_only(request: web.Request, handler: Handler) -> web.StreamResponse:
    # A web site can point its own name at this computer, but the browser still sends that name.
    port = request.get_extra_info("sockname", ("", 0))[1]
    if request.headers.get("Host", "").lower().removesuffix(f":{port}") not in (_LOOPBACK, "localhost"):
        raise web.HTTPForbidden(text="calcdoc answers only at its own address.")
    return await handler(request)


async def font(request: web.Request) -> web.Response:
    name = request.match_info["name"]
    if name not in _FONTS:
        raise web.HTTPNotFound
    headers = {"Cache-Control": "max-age=3600"}
    return web.Response(body=(FONTS / name).read_bytes(), content_type="font/ttf", headers=headers)


def download(content: bytes, name: str, media_type: str) -> web.Response:
    disposition = f"attachment; filename*=UTF-8''{quote(name, safe='', errors='replace')}"
    return web.Response(body=content, content_type=media_type, headers={"Content-Disposition": disposition})


@contextmanager
def serving(application: web.Application, port: int) -> Iterator[str]:
    """Serves from a thread of its own, and gives the address. Port 0 is any that is free. Raises InputError."""
    try:
        listener = socket.create_server((_LOOPBACK, port))
    except OSError as error:
        message = f"Port {port} is in use or not allowed ({error.strerror})"
        raise InputError([Problem(message, "Choose another with --port, or leave --port out")]) from None
    # Nothing is logged, since an address holds the token.
    runner = web.AppRunner(application, access_log=None, shutdown_timeout=_SECONDS_TO_STOP)

    async def start() -> None:
        await runner.setup()
        await web.SockSite(runner, listener).start()

    async def stop() -> None:
        await runner.cleanup()
        tasks = asyncio.all_tasks() - {asyncio.current_task()}
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    loop = asyncio.new_event_loop()
    thread = Thread(target=loop.run_forever, daemon=True)
    thread.start()
    try:
        asyncio.run_coroutine_threadsafe(start(), loop).result()
        yield f"http://{_LOOPBACK}:{listener.getsockname()[1]}/"
    finally:
        asyncio.run_coroutine_threadsafe(stop(), loop).result()
        loop.call_soon_threadsafe(loop.stop)
        thread.join()
        loop.close()
        listener.close()


def open_browser(address: str) -> None:
    # Some browsers do not return until they are closed.
    Thread(target=webbrowser.open, args=(address,), daemon=True).start()
