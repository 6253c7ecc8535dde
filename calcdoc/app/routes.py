"""The workbench's addresses. All lie under a token that only the printed address has, and only its own page may ask."""

import secrets
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager
from http import HTTPStatus

from aiohttp import web

from calcdoc.app import serving as local
from calcdoc.app.actions import records, starting, writing
from calcdoc.app.actions.bars import choose_bars
from calcdoc.app.actions.editing import EDITS
from calcdoc.app.actions.request import Answer, Given, Note, Upload
from calcdoc.app.screens.frame import chosen_screen, render, screen_html
from calcdoc.app.screens.pages import PAGES
from calcdoc.app.screens.parts import PARTS
from calcdoc.app.screens.view import View, link
from calcdoc.app.words import Refusal
from calcdoc.app.workbench import Workbench
from calcdoc.app.worker import problems_of
from calcdoc.assets import TEMPLATES
from calcdoc.importing.tables.limits import LARGEST_FILE
from calcdoc.parsing.files import MEGABYTE
from calcdoc.sheet.words import phrase

LARGEST_UPLOAD, MOST_FILES = LARGEST_FILE, 100

_SEALED = "default-src 'none'; font-src 'self'; img-src data:; base-uri 'none'; form-action 'none'"
_POLICY = (
    f"{_SEALED}; script-src 'self'; connect-src 'self'; style-src 'self' 'unsafe-inline'; frame-src 'self'; "
    "frame-ancestors 'none'"
)
# A firm's template can put anything in a report, so no script runs there.
_REPORT_POLICY = f"{_SEALED}; style-src 'unsafe-inline'; frame-ancestors 'self'; sandbox allow-same-origin"
_STATIC = {
    path.name: path
    for path in (
        *(TEMPLATES / "app" / "static").iterdir(),
        TEMPLATES / "mathematics.css",
        TEMPLATES / "report/styles/colours.css",
    )
}
_MEDIA = {".js": "text/javascript", ".css": "text/css"}
_OUTPUTS = (".pdf", ".xlsx", ".dxf", ".html")
_ACTIONS: dict[str, Callable[[Workbench, Given], Awaitable[Answer]]] = {
    "create": starting.create,
    "open_example": starting.open_example,
    "open": starting.open_file,
    "bring_in": starting.bring_in,
    "choose_bars": choose_bars,
    "write_report": writing.write_report,
    "write_export": writing.write_export,
    "write_rules": writing.write_rules,
    "add_report": records.add_report,
    "sign": records.sign_report,
    "verify": records.verify_report,
}
_FIELDS_OF_FLAGS = {
    "--token": "app.sign.token",
    "--certificate": "app.sign.certificate",
    "--units": "app.key.Forces.units",
    "--sheet": "app.key.sheet",
}
# These act on what the page showed, so the project must still be that.
_NEED_VERSION = {*EDITS, "choose_bars", "write_report", "write_export", "write_rules"}
# A short calculation is waited for, so that its verdict comes with the screen.
_SECONDS_FOR_VERDICT, _SECONDS_FOR_FIRST, _SECONDS_FOR_NEWS, _MOST_PROBLEMS = 0.3, 3.0, 20.0, 12


@contextmanager
def serving_workbench(workbench: Workbench, port: int) -> Iterator[str]:
    """Gives the address, with its token. Raises InputError."""
    token, routes = secrets.token_urlsafe(24), _Routes(workbench)

    @web.middleware
    async def own_page_only(request: web.Request, handler: local.Handler) -> web.StreamResponse:
        given, _, rest = request.raw_path[1:].partition("/")
        if not secrets.compare_digest(given.encode(errors="replace"), token.encode()):
            raise web.HTTPForbidden(text="Open the whole address that 'calcdoc app' printed.")
        own = f"http://{request.host}"
        # The page itself may be reached by a link.
        is_foreign = rest and request.headers.get("Sec-Fetch-Site", "none") not in ("none", "same-origin")
        if is_foreign or request.headers.get("Origin", own) != own:
            raise web.HTTPForbidden(text="The workbench answers only its own page.")
        return await handler(request)

    async def start(application: web.Application) -> None:
        workbench.start()

    application = local.local_application(_POLICY, LARGEST_UPLOAD)
    application.middlewares.append(own_page_only)
    application.on_startup.append(start)
    read = {
        "": routes.page,
        "static/{name}": _static,
        "fonts/{name}": local.font,
        "screen": routes.screen,
        "news": routes.news,
        "part/{name}": routes.part,
        "pages/{name}": routes.pages,
        "file": routes.file,
    }
    application.add_routes(web.get(f"/{token}/{path}", handler) for path, handler in read.items())
    application.add_routes([web.post(f"/{token}/do/{{name}}", routes.act)])
    with local.serving(application, port) as address:
        yield f"{address}{token}/"


async def _static(request: web.Request) -> web.Response:
    path = _STATIC.get(request.match_info["name"])
    if path is None or path.suffix not in _MEDIA:
        raise web.HTTPNotFound
    return web.Response(body=path.read_bytes(), content_type=_MEDIA[path.suffix], charset="utf-8")


def _html(text: str, status: HTTPStatus = HTTPStatus.OK) -> web.Response:
    return web.Response(body=text.encode(errors="replace"), status=status, content_type="text/html", charset="utf-8")


class _Routes:
    def __init__(self, workbench: Workbench) -> None:
        self._workbench = workbench

    def _view(self, request: web.Request, **query: str) -> View:
        is_arabic = request.headers.get("Accept-Language", "").lower().startswith("ar")
        return View(self._workbench, {**request.query, **query}, "ar" if is_arabic else "en")

    async def page(self, request: web.Request) -> web.Response:
        return _html(render("page.html", self._view(request), {}))

    async def screen(self, request: web.Request) -> web.Response:
        workbench, asked = self._workbench, request.query.get("screen", "first")
        workbench.look()
        if project := workbench.project:
            project.column = request.query.get("name", "") if asked == "column" else ""
            await project.settled(_SECONDS_FOR_FIRST if asked == "first" else _SECONDS_FOR_VERDICT)
            workbench.look()
        screen, name = chosen_screen(self._view(request))
        view = self._view(request, name=name)
        is_settled = screen == asked or (asked != "first" and (view.values is None or not view.columns))
        return web.json_response(
            {
                "html": screen_html(view, screen),
                "language": view.words.language,
                "version": view.version,
                "stamp": workbench.stamp,
                "instead": "" if is_settled else link(screen, name=name),
            }
        )

    async def news(self, request: web.Request) -> web.Response:
        stamp = request.query.get("stamp", "")
        await self._workbench.news_after(int(stamp) if stamp.isdecimal() else -1, _SECONDS_FOR_NEWS)
        project = self._workbench.project
        return web.json_response({"stamp": self._workbench.stamp, "version": project.version if project else 0})

    async def part(self, request: web.Request) -> web.Response:
        make, view = PARTS.get(request.match_info["name"]), self._view(request)
        if make is None:
            raise web.HTTPNotFound
        if request.query.get("version") not in (None, str(view.version)):
            raise web.HTTPConflict
        try:
            shown = await self._workbench.worker.run(lambda: make(view))
        except Exception as error:
            shown = {"notes": _notes(view, error)}
        return _html(render("part.html", view, {"figures": (), "notes": (), "files": ()} | shown))

    async def pages(self, request: web.Request) -> web.Response:
        make = PAGES.get(request.match_info["name"])
        if make is None:
            raise web.HTTPNotFound
        try:
            calculation, view = await self._workbench.opened.calculation(), self._view(request)
            response = _html(await self._workbench.worker.run(lambda: make(view, calculation)))
        except Exception as error:
            view = self._view(request)
            response = _html(render("no_pages.html", view, {"notes": _notes(view, error)}), HTTPStatus.CONFLICT)
        response.headers["Content-Security-Policy"] = _REPORT_POLICY
        return response

    async def file(self, request: web.Request) -> web.Response:
        try:
            path = self._workbench.folder.find(request.query.get("name", ""), _OUTPUTS)
            return local.download(path.read_bytes(), path.name, "application/octet-stream")
        except (Refusal, OSError):
            raise web.HTTPNotFound from None

    async def act(self, request: web.Request) -> web.Response:
        name, workbench, status = request.match_info["name"], self._workbench, HTTPStatus.OK
        if name not in EDITS and name not in _ACTIONS:
            raise web.HTTPNotFound
        try:
            given = await _given(request)
            workbench.look()
            if name in _NEED_VERSION and given.get("version") != str(workbench.opened.version):
                raise Refusal("changed_outside")
            answer = EDITS[name](workbench.opened, given) if name in EDITS else await _ACTIONS[name](workbench, given)
        except Exception as error:
            answer, status = Answer(notes=_notes(self._view(request), error)), HTTPStatus.CONFLICT
        view = self._view(request)
        notes = [note._replace(detail=view.words.remark(note.detail)) for note in answer.notes]
        shown = {"figures": (), "notes": notes if status is HTTPStatus.OK else answer.notes, "files": answer.files}
        html = render("part.html", view, shown).strip() if answer.notes or answer.files else ""
        return web.json_response({"version": view.version, "go": answer.go, "html": html}, status=status)


async def _given(request: web.Request) -> Given:
    too_large = Refusal("too_large", size=LARGEST_UPLOAD // MEGABYTE, count=MOST_FILES)
    if (request.content_length or 0) > LARGEST_UPLOAD:
        raise too_large
    try:
        fields = list((await request.post()).items())
    except web.HTTPRequestEntityTooLarge:
        raise too_large from None
    files = [(name, field) for name, field in fields if isinstance(field, web.FileField)]
    try:
        if len(files) > MOST_FILES:
            raise too_large
        uploads = [(name, Upload(field.filename, field.file.read())) for name, field in files]
    finally:
        for _, field in files:
            field.file.close()
    return Given([(name, field) for name, field in fields if isinstance(field, str)], uploads)


def _notes(view: View, error: Exception) -> list[Note]:
    if isinstance(error, Refusal):
        return [Note("fail", error.reason)]
    words, problems = view.words, problems_of(error)[:_MOST_PROBLEMS]
    texts = (": ".join(filter(None, (words.place(each), each.key, words.problem(each)))) for each in problems)
    text = "\n".join(texts)
    for flag, key in _FIELDS_OF_FLAGS.items():
        text = text.replace(flag, words.plain(key))
    return [Note("fail", phrase("app.refusal.problems"), text)]
