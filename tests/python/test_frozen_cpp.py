"""Holds srm.hpp to the declarations in tests/frozen/cpp-calls.inc, which tests/frozen/cpp.cpp compiles.

The compiler checks each signature. It cannot see the values of default arguments, so the lines are compared here too.
"""
import re

from support import ROOT, Case, recorded_lines

SCOPE = re.compile(r"(?:namespace (\w+)|class (\w+) : public detail::handle.*) \{$")
END = re.compile(r"\} // namespace (?!SRM_CPP_MODE)|\};$|private:")
CALL = re.compile(r"\s*(static |inline )?(result<.*?> |const char \*|transform_options )(\w+)\((.*?)\)"
                  r"((?: const)?(?: noexcept)?)(?: \{.*)?$")
PARAMETER = re.compile(r"(.*?) ?\w+(?: = (.*))?$")


def declarations(header):
    """The public functions, and the methods of the handles: each with its scope, and whether that is a class."""
    scopes = []
    for line in re.sub(r",\n +", ", ", header.read_text()).splitlines():
        if opened := SCOPE.match(line):
            scopes.append((opened[1] or opened[2], bool(opened[2])))
        elif END.match(line) and (line.startswith("} //") or scopes[-1][1]):
            scopes.pop()
        elif (call := CALL.match(line)) and line.startswith(" ") == scopes[-1][1] and ("detail", False) not in scopes:
            yield "::".join(name for name, _ in scopes), scopes[-1][1], call


def facts(scope, is_class, call):
    storage, result, name, parameters, qualifiers = call.groups()
    parameters = [PARAMETER.match(each).groups() for each in parameters.split(", ") if each]
    types = [kind for kind, _ in parameters]
    is_method = is_class and not storage
    yield f"HAS({scope}::{name}, {result.strip()} ({f'{scope}::' * is_method}*)({', '.join(types)}){qualifiers});"
    callee = f"a<const {scope} &>().{name}" if is_method else f"{scope}::{name}"
    for count, (_, default) in enumerate(parameters):
        if default:
            yield f"TAKES({callee}({', '.join(f'a<{kind}>()' for kind in types[:count])})); // and then {default}"


class FrozenCpp(Case):
    def test_no_declaration_is_removed_or_changed(self):
        headers = sorted((ROOT / "include" / "srm" / "cpp").glob("*.hpp"))
        current = [line for header in headers for found in declarations(header) for line in facts(*found)]
        recorded = recorded_lines("cpp-calls.inc", current)
        self.assertGreater(len(recorded), 100)
        self.assertEqual([line for line in recorded if line not in current], [])
