"""Prints what the Python client of the library example sends, for comparison with sent.txt."""
import json

from openapi_client.models import BookMergePatch, DebitMergePatch, NotePut

for patch in [
    BookMergePatch(title="Moss"),
    BookMergePatch(subtitle=None),
    DebitMergePatch(kind="debit", iban="DE02", number=None),
    NotePut(id="n1", text="Torn"),
]:
    print(json.dumps(patch.to_dict(), sort_keys=True, separators=(",", ":")))
