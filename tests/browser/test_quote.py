"""From a first visit to a work order, by the words on the pages. The customer's phone runs no JavaScript."""

import re

import pytest
from axe_playwright_python.sync_playwright import Axe

from tests.chromium import PHONE, log_in, tap
from tests.costing.quotes.asking import pdf_text
from tests.servers import Server

pytestmark = pytest.mark.browser

MEMBERS = "Nama;Panjang;Lebar;Sarat\nContoh Dua;8,7;1,2;0,45\nContoh Tiga;8,9;120;0,45\n"


@pytest.fixture
def site(tmp_path):
    """Its own, since it changes prices."""
    running = Server(tmp_path).start()
    running.add_manager()
    yield running
    running.stop()


@pytest.fixture
def phone(browser):
    context = browser.new_context(viewport=PHONE, java_script_enabled=False)
    context.set_default_timeout(60_000)
    yield context.new_page()
    context.close()


def attach(page, text):
    page.set_input_files("#id_file", {"name": "daftar.csv", "mimeType": "text/csv", "buffer": text.encode()})


def total(page):
    return int(re.sub(r"\D", "", page.inner_text(".sums .total dd")))


def import_resin_at(page, url, price):
    page.goto(f"{url}/staff/prices/imports/")
    attach(page, f"Kode;Nama Barang;Satuan;Harga\nRESIN;Resin poliester;kg;{price}\n")
    tap(page, "Lihat perubahannya")
    tap(page, "Terapkan harga")


def serious_faults(page, addresses):
    for address in addresses:
        page.goto(address)
        found = Axe().run(page).response["violations"]
        yield from (f"{page.title()}: {each['id']}" for each in found if each["impact"] in ("serious", "critical"))
        if page.evaluate("document.documentElement.scrollWidth > innerWidth"):
            yield f"{page.title()}: scrolls sideways"


def test_three_boats_from_request_to_work_order(site, phone, page):
    phone.goto(site.url)
    for label, typed in (("Panjang perahu", "8,6"), ("Lebar", "1,2"), ("Dalam bagian", "45 cm")):
        phone.get_by_label(label).first.fill(typed)
    with phone.expect_navigation():
        phone.keyboard.press("Enter")
    tap(phone, "Perahu saya lebih dari satu")
    tap(phone, "Unggah daftar anggota")
    attach(phone, MEMBERS)
    tap(phone, "Baca daftar")
    assert "Baris 3: Contoh Tiga" in phone.inner_text("main")
    tap(phone, "Perbaiki baris ini")
    phone.get_by_label("Lebar").fill("1,2")
    tap(phone, "Simpan")
    tap(phone, "Lanjut")
    tap(phone, "Ya, pakai cetakan bersama")
    phone.get_by_label("Nama Anda").fill("Sekretaris Contoh")
    phone.get_by_label("Nomor WhatsApp").fill("0812 3456 7890")
    phone.get_by_label("Koperasi").fill("Koperasi Contoh")
    tap(phone, "Lanjut")
    estimate, link = total(phone), phone.url.removesuffix("check/")
    steps = ("boats/", "boats/add/", "members/", "moulds/", "contact/", "check/")
    assert list(serious_faults(page, [link + step for step in steps])) == []
    tap(phone, "Kirim permintaan")
    assert (phone.url, phone.inner_text("h1"), phone.locator(".lines > li").count()) == (link, "Menunggu harga", 3)

    log_in(page, site.url)
    import_resin_at(page, site.url, "Rp 55.000,-")
    page.goto(f"{site.url}/staff/")
    tap(page, "Koperasi Contoh")
    tap(page, "Terbitkan penawaran")
    quoted, staff_page = total(page), page.url
    assert quoted > estimate
    assert "wa.me/6281234567890" in page.get_by_role("link", name="WhatsApp").get_attribute("href")
    assert list(serious_faults(page, [link, link + "accept/", link + "decline/", staff_page + "?revise"])) == []

    phone.reload()
    letter = pdf_text(phone.request.get(link + "0.pdf").body())
    assert f"Rp{quoted:,}".replace(",", ".") in letter
    tap(phone, "Setujui penawaran")
    tap(phone, "Ya, saya setuju")

    page.goto(staff_page)
    tap(page, "Surat perintah kerja")
    assert all(part in page.inner_text("main") for part in ("Daftar belanja", "Resin poliester", "Daftar potong"))

    import_resin_at(page, site.url, "70rb")
    phone.reload()
    assert (phone.inner_text("h1"), total(phone)) == ("Disetujui", quoted)
    assert pdf_text(phone.request.get(link + "0.pdf").body()) == letter
    page.goto(staff_page + "?revise")
    assert total(page) > quoted
