"""WhatsApp numbers as people write them, and links that open a chat."""

import re
import unicodedata
from urllib.parse import quote

import phonenumbers
from phonenumbers import PhoneNumberFormat, PhoneNumberType

from rudderweb.wording import Refused, _

_MOBILE = (PhoneNumberType.MOBILE, PhoneNumberType.FIXED_LINE_OR_MOBILE)


def mobile_number(typed: str) -> str:
    """`+6281234567890`. A number without a country code is Indonesian. Raises `Refused` under `phone`."""
    visible = (sign for sign in unicodedata.normalize("NFKC", typed) if unicodedata.category(sign) not in ("Cf", "Pd"))
    compact = re.sub(r"[\s.()'−]", "", "".join(visible))
    if re.search(r"[0-9]e\+?[0-9]", compact, re.IGNORECASE):
        raise Refused("phone", _("A spreadsheet has cut digits off this number. Type it in full."))
    try:
        # The library would take letters for the digits of a keypad, and 00 is not a complete exit code in Indonesia.
        number = phonenumbers.parse(re.sub("^00", "+", compact), "ID") if re.fullmatch(r"\+?[0-9]+", compact) else None
    except phonenumbers.NumberParseException:
        number = None
    if number and phonenumbers.number_type(number) in _MOBILE:
        return phonenumbers.format_number(number, PhoneNumberFormat.E164)
    if number and phonenumbers.number_type(number) == PhoneNumberType.FIXED_LINE:
        raise Refused("phone", _("This is a landline. Give a mobile number, such as 0812 3456 7890."))
    raise Refused("phone", _("Give one whole mobile number, such as 0812 3456 7890."))


def written_number(phone: str) -> str:
    """`0812-3456-7890`, of a number from `mobile_number`."""
    if not phone:
        return ""
    style = PhoneNumberFormat.NATIONAL if phone.startswith("+62") else PhoneNumberFormat.INTERNATIONAL
    return phonenumbers.format_number(phonenumbers.parse(phone), style)


def whatsapp_link(phone: str, text: str) -> str:
    """Without a number, WhatsApp asks whom to send the text to."""
    return f"https://wa.me/{phone.removeprefix('+')}?text={quote(text, safe='')}"
