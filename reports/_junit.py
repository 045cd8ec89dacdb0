"""A run as JUnit XML: new findings fail, and whatever is not a pass is skipped with its reason."""

from __future__ import annotations

import re
from xml.etree import ElementTree

from filterproof.suites._results import Verdict

from ._report import Report

_NOT_IN_XML = re.compile("[^\t\n\r\x20-\ud7ff\ue000-\ufffd\U00010000-\U0010ffff]")


def junit_xml(report: Report) -> str:
    root = ElementTree.Element("testsuites")
    suite = ElementTree.SubElement(root, "testsuite", name=f"filterproof {report.backend}")
    for result in report.results:
        case = ElementTree.SubElement(
            suite, "testcase", classname=f"{result.suite}.{result.op}", name=result.id
        )
        message = f"{result.verdict}: {result.worst_check.message}"
        if result.verdict.is_finding and not result.known:
            failure = ElementTree.SubElement(case, "failure", message=message, type=result.verdict.value)
            failure.text = f"{result.call}\n{report.repeat_command(result)}"
        elif result.verdict is not Verdict.PASS:
            known = f"known ({', '.join(result.known)}) " if result.known else ""
            ElementTree.SubElement(case, "skipped", message=known + message)
    for error in report.errors:
        case = ElementTree.SubElement(suite, "testcase", classname="filterproof", name="not judged")
        ElementTree.SubElement(case, "error", message=error)
    counted = {"tests": "testcase", "failures": "*/failure", "errors": "*/error", "skipped": "*/skipped"}
    suite.attrib |= {name: str(len(suite.findall(path))) for name, path in counted.items()}
    suite.set("time", f"{report.seconds:.3f}")
    return '<?xml version="1.0" encoding="utf-8"?>\n' + _NOT_IN_XML.sub(
        "\ufffd", ElementTree.tostring(root, "unicode")
    )
