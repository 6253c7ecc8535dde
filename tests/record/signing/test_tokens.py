"""Signing through PKCS#11, with SoftHSM's tokens kept in the test's own folder."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pkcs11
import pytest
from cryptography import x509
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from pkcs11 import Attribute
from pkcs11.util.ec import decode_ec_private_key
from pkcs11.util.rsa import decode_rsa_private_key
from pkcs11.util.x509 import decode_x509_certificate

from tests.record.support import make_key, purposes, saved, usage, verified
from tests.support.commands import calcdoc
from tests.support.workbench import using

PIN = "482916"
PLACES = ("/usr/lib/softhsm", "/usr/lib64/softhsm", "/usr/local/lib/softhsm", "/opt/homebrew/lib/softhsm")
LIBRARY = next((str(file) for place in PLACES for file in Path(place).glob("libsofthsm2.so")), None)


@pytest.fixture
def add_token(tmp_path, monkeypatch):
    if not (LIBRARY and shutil.which("softhsm2-util")):
        assert not os.environ.get("CI"), "CI installs SoftHSM"
        pytest.skip("SoftHSM is not installed")
    (tmp_path / "tokens").mkdir()
    settings = saved(tmp_path, f"directories.tokendir = {tmp_path / 'tokens'}\n".encode(), "softhsm.conf")
    monkeypatch.setenv("SOFTHSM2_CONF", str(settings))
    monkeypatch.setenv("CALCDOC_KEY_PASSPHRASE", PIN)

    def add(label, keys, issuers=(), attributes=None):
        pkcs11.unload(LIBRARY)
        command = ["softhsm2-util", "--init-token", "--free", "--label", label, "--pin", PIN, "--so-pin", PIN]
        subprocess.run(command, check=True, capture_output=True)
        with pkcs11.lib(LIBRARY).get_token(token_label=label).open(rw=True, user_pin=PIN) as session:
            for number, (name, key) in enumerate([*keys.items(), *(("issuer", each) for each in issuers)], 0xA1):
                common = {Attribute.TOKEN: True, Attribute.ID: bytes([number])}
                certificate = decode_x509_certificate(key.certificate.public_bytes(Encoding.DER))
                session.create_object(certificate | common | {Attribute.LABEL: name})
                if key not in issuers:
                    session.create_object(private_key(key) | common | {Attribute.SIGN: True} | (attributes or {}))

    yield add
    pkcs11.unload(LIBRARY)


def private_key(key):
    decode = decode_ec_private_key if hasattr(key.secret, "curve") else decode_rsa_private_key
    return decode(key.secret.private_bytes(Encoding.DER, PrivateFormat.TraditionalOpenSSL, NoEncryption()))


@pytest.fixture
def sign(tmp_path, uncompared):
    def run(*options, library=LIBRARY):
        path = saved(tmp_path, uncompared)
        done = calcdoc("sign", path, "--role", "prepared", "-o", path, "--pkcs11", library, *options)
        assert (done.code, path.read_bytes() == uncompared) in ((0, False), (2, True)), done.err
        assert PIN not in done.err
        return done

    return run


def signer(folder, trusted):
    code, found = verified(folder, (folder / "report.pdf").read_bytes(), trusted)
    assert (code, found["trusted"]) == (0, True)
    return found["signatures"][0]["signer"]


@pytest.mark.parametrize("use_rsa", [True, False])
@pytest.mark.parametrize("asks_again", [True, False])
def test_a_token_signs_and_gives_its_chain(tmp_path, add_token, sign, use_rsa, asks_again):
    authority = [x509.BasicConstraints(ca=True, path_length=None), usage("key_cert_sign")]
    root = make_key(tmp_path, "Root", extensions=authority)
    issuer = make_key(tmp_path, "Issuer", issuer=root, extensions=authority)
    key = make_key(tmp_path, "Şükrü", use_rsa=use_rsa, issuer=issuer)
    add_token("card", {"imza": key}, [issuer], {Attribute.ALWAYS_AUTHENTICATE: asks_again})
    assert sign().code == 0
    assert signer(tmp_path, root) == "Şükrü"


def test_only_a_certificate_fit_for_signing_is_taken(tmp_path, add_token, sign, keys):
    expired = make_key(tmp_path, "Last year", days=(-400, -35))
    login = make_key(tmp_path, "Login", extensions=[purposes("CLIENT_AUTH")])
    add_token("card", {"old": expired, "login": login, "new": keys[1]})
    assert "expired on" in sign("--certificate", "old").err
    assert sign().code == 0
    assert signer(tmp_path, keys[1]) == "Engineer B"


def test_a_choice_is_never_guessed(tmp_path, add_token, sign, keys):
    assert "No token is found" in sign().err
    add_token("first", {"one": keys[0], "شهادة": keys[1]})
    add_token("second", {})
    printed = sign().err
    assert all(words in printed for words in ("More than one token", "'first'", "'second'", "--token"))
    assert "No token is named 'third'" in sign("--token", "third").err
    assert "holds no certificate" in sign("--token", "second").err
    assert "'one' (ID a1, Engineer A)" in sign("--token", "first").err
    assert "No certificate is named 'two'" in sign("--token", "first", "--certificate", "two").err
    for name, key, holder in (("شهادة", keys[1], "Engineer B"), ("A1", keys[0], "Engineer A")):
        assert sign("--token", "first", "--certificate", name).code == 0
        assert signer(tmp_path, key) == holder


def test_the_pin(add_token, sign, keys, monkeypatch):
    add_token("card", {"one": keys[1]})
    for pin, message in (("000000", "The PIN is wrong"), ("", "was not tried")):
        monkeypatch.setenv("CALCDOC_KEY_PASSPHRASE", pin)
        assert message in sign().err
    monkeypatch.delenv("CALCDOC_KEY_PASSPHRASE")
    assert "ask for the PIN" in sign().err


def test_a_driver_in_a_folder_with_a_turkish_and_arabic_name(tmp_path, add_token, sign, keys):
    add_token("card", {"one": keys[1]})
    (tmp_path / "Şükrü مهندس").mkdir()
    driver = shutil.copy(LIBRARY, tmp_path / "Şükrü مهندس")
    try:
        assert sign(library=driver).code == 0
    finally:
        pkcs11.unload(driver)


def test_wrong_calls(tmp_path, sign, keys, monkeypatch):
    assert "cannot be loaded" in sign(library=keys[0].pem).err
    assert "cannot be loaded" in sign(library=tmp_path / "absent.dll").err
    assert "One key is needed" in sign("--key", keys[0].p12, library="driver").err
    call = "sign", tmp_path / "report.pdf", "--role", "prepared", "-o", tmp_path / "out.pdf"
    for options in ([], ["--key", keys[0].p12, "--token", "card"]):
        assert "One key is needed" in calcdoc(*call, *options).err
    monkeypatch.delitem(sys.modules, "calcdoc.record.signing.tokens")
    monkeypatch.setitem(sys.modules, "pkcs11", None)
    assert "pyhanko[pkcs11]" in sign(library="driver").err


def test_the_workbench_signs_with_a_token(tmp_path, add_token, uncompared):
    key = make_key(tmp_path, "Engineer")
    for label in ("Mine", "Other"):
        add_token(label, {"signing": key})
    (tmp_path / "job").mkdir()
    saved(tmp_path / "job", uncompared)
    fields = {"report": "report.pdf", "with": "token", "driver": LIBRARY, "role": "prepared", "allow_unproven": "on"}
    with using(tmp_path / "job") as client:
        assert "with Token's label" in client.do("sign", pin=PIN, **fields)[1]
        assert "The PIN is wrong" in client.do("sign", pin="000000", token="Mine", **fields)[1]
        client.done("sign", pin=PIN, token="Mine", **fields)
        trusted = key.pem.name, key.pem.read_bytes()
        assert "intact and trusted" in client.done("verify", report="report-signed.pdf", trust=trusted)
