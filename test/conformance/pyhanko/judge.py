"""Has pyHanko sign and validate. Each line of input is a request in JSON, and gets one line of output."""

import base64
import io
import json
import logging
import sys

from pyhanko.keys import load_certs_from_pemder_data, load_private_key_from_pemder_data
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import diff_analysis, fields, signers, timestamps, validation
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.registry import SimpleCertificateStore

logging.disable(logging.CRITICAL)

# Stricter than the default, which lets appearance streams be overwritten. That allowance takes the untouched
# appearance of a locked field for a changed one, unless it was written together with the signature.
DIFF_POLICY = diff_analysis.StandardDiffPolicy(
    global_rules=diff_analysis.DEFAULT_DIFF_POLICY.global_rules,
    form_rule=diff_analysis.FormUpdatingRule(
        field_rules=[
            diff_analysis.SigFieldCreationRule(),
            diff_analysis.SigFieldModificationRule(),
            diff_analysis.GenericFieldModificationRule(allow_in_place_appearance_stream_changes=False),
        ]
    ),
)


def certificates(pem):
    return list(load_certs_from_pemder_data(pem.encode()))


def key_of(owner):
    return load_private_key_from_pemder_data(owner["key"].encode(), None)


def validate(pdf, roots, password=None):
    reader = PdfFileReader(pdf, strict=True)
    if password:
        reader.decrypt(password)
    context = ValidationContext(trust_roots=certificates(roots), allow_fetching=False)
    results = []
    for signature in reader.embedded_regular_signatures:
        status = validation.validate_pdf_signature(signature, context, context, diff_policy=DIFF_POLICY)
        stamp = status.timestamp_validity
        results.append(
            {
                "accepted": status.bottom_line,
                "intact": status.intact and status.valid,
                "changes": status.modification_level and status.modification_level.name,
                "certification": signature.docmdp_level and signature.docmdp_level.name,
                "timestamp": stamp and stamp.intact and stamp.valid and stamp.trusted,
            }
        )
    return results


def sign(pdf, signer, field, clock=None, pades=True, pss=False, certify=None, box=None, stamp_only=False):
    writer = IncrementalPdfFileWriter(pdf)
    stamper = clock and timestamps.DummyTimeStamper(certificates(clock["certificates"])[0], key_of(clock))
    if stamp_only:
        return base64.b64encode(signers.PdfTimeStamper(stamper).timestamp_pdf(writer, "sha256").getvalue()).decode()
    own, *issuers = certificates(signer["certificates"])
    settings = signers.PdfSignatureMetadata(
        field_name=field,
        subfilter=fields.SigSeedSubFilter.PADES if pades else fields.SigSeedSubFilter.ADOBE_PKCS7_DETACHED,
        certify=certify is not None,
        docmdp_permissions=fields.MDPPerm[certify or "FILL_FORMS"],
    )
    key = signers.SimpleSigner(own, key_of(signer), SimpleCertificateStore.from_certs(issuers), prefer_pss=pss)
    new_field = box and fields.SigFieldSpec(field, box=tuple(box))
    signed = signers.sign_pdf(writer, settings, key, timestamper=stamper, new_field_spec=new_field)
    return base64.b64encode(signed.getvalue()).decode()


for line in sys.stdin:
    request = json.loads(line)
    action = {"sign": sign, "validate": validate}[request.pop("action")]
    try:
        answer = {"result": action(io.BytesIO(base64.b64decode(request.pop("pdf"))), **request)}
    except Exception as error:
        answer = {"error": repr(error)}
    print(json.dumps(answer), flush=True)
