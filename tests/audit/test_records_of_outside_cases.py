"""Whatever the outside cases bill, judge or settle can also be shown, stored and replayed."""

import json
import shlex
import tomllib
from pathlib import Path

import jsonschema
import pytest

import sadzobnik as sz
from sadzobnik.audit import record as records


@pytest.mark.parametrize("name", ["billing", "regimes", "requests", "corners"])
def test_every_case(name, shared, cli, write):
    schema = json.loads(Path(records.__file__).with_name("record.schema.json").read_text("utf-8"))
    validator = jsonschema.Draft202012Validator(schema)
    cases = tomllib.loads((shared / "conformance" / f"{name}.toml").read_text("utf-8"))["case"]
    for case in (case for case in cases if "says" not in case and "--meter" not in case["run"]):
        verb, *flags = shlex.split(case["run"])
        command = [verb, write("point.toml", case["point"]), *flags]
        shown = cli(*command, "--lang", "sk", *([] if verb == "check" else ["--explain"]))
        assert (shown.code, shown.err) == (case.get("exit", 0), ""), case["name"]
        printed = json.loads(cli(*command, "--format", "json").out)
        if verb != "check":
            validator.validate(printed)
            assert sz.replay(printed).findings == (), case["name"]
        for kind, key in ((sz.Faktura, "invoices"), (sz.Verdict, "verdicts")):
            for result in printed.get(key, ()):
                assert sz.result_to_dict(sz.result_from_dict(kind, result)) == result, case["name"]
