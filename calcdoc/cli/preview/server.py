"""Serves the page, its state, the shipped fonts and the PDF, to this computer alone."""

from contextlib import AbstractContextManager
from http import HTTPStatus

from aiohttp import web

from calcdoc.app import serving as local
from calcdoc.app.worker import Worker, problems_of
from calcdoc.cli.preview.live import LiveReport
from calcdoc.cli.preview.page import FONTS_AT, PDF_AT, POLICY, STATE_AT, Page, problems_page


def serving(report: LiveReport, port: int) -> AbstractContextManager[str]:
    """Gives the page's address. Port 0 is any that is free. Raises InputError."""
    worker = Worker()

    async def page(request: web.Request) -> web.Response:
        return _html(report.page)

    async def state(request: web.Request) -> web.Response:
        return web.json_response({"version": report.page.version, "busy": report.is_busy})

    async def pdf(request: web.Request) -> web.Response:
        try:
            content = await worker.run(report.pdf)
        except Exception as error:
            return _html(problems_page(problems_of(error), report.file.name, renews=False), HTTPStatus.CONFLICT)
        return local.download(content, f"{report.file.stem}.pdf", "application/pdf")

    application = local.local_application(POLICY)
    routes = {"/": page, STATE_AT: state, PDF_AT: pdf, FONTS_AT + "{name}": local.font}
    application.add_routes(web.get(path, handler) for path, handler in routes.items())
    return local.serving(application, port)


def _html(page: Page, status: HTTPStatus = HTTPStatus.OK) -> web.Response:
    return web.Response(body=page.content, status=status, content_type="text/html", charset="utf-8")
