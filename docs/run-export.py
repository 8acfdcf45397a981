#!/usr/bin/env python3
"""Judges a sed by the output of `sedspec export`, with no JVM. See remote.md.

usage: run-export.py SCENARIOS.json PROFILE SED [ARG]...
"""
import json, locale, os, resource, shutil, signal, subprocess, sys, tempfile
from base64 import b64decode as raw

NEEDS_MET = {"utf8-locale", "full-device", "seekable-input", "symbolic-links", "hard-links", "modes", "umask",
             "open-file-limit", "file-size-limit"}


def exists(name):
    try:
        return bool(locale.setlocale(locale.LC_CTYPE, name))
    except locale.Error:
        return False


UTF8_LOCALE = next(filter(exists, ["C.UTF-8", "en_US.UTF-8"]), "C.UTF-8").encode()


def keeps_names(case):
    """A Mac's file system takes only UTF-8 and short paths, and ignores case."""
    expected = [e for outcome in case["outcomes"] for e in outcome["expectations"]]
    names = {raw(file["name"]) for file in case["files"]} | {raw(e["file"]) for e in expected if e["file"]}
    absent = {raw(e["file"]) for e in expected if e["check"] == "file-is-absent"}
    with tempfile.TemporaryDirectory() as work:
        for name in sorted(names):
            try:
                os.makedirs(os.fsencode(work) + b"/" + name)
            except OSError as error:
                if name not in absent or isinstance(error, FileExistsError):
                    return False
    return True


def inherit(case):
    """Runs in the child, just before the sed."""
    if "umask" in case:
        os.umask(int(case["umask"], 8))
    if "openFileLimit" in case:
        resource.setrlimit(resource.RLIMIT_NOFILE, (case["openFileLimit"],) * 2)
    if "fileSizeLimit" in case:
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (case["fileSizeLimit"],) * 2)


def start(sed, case, work, **streams):
    call = case["call"]
    variables = {v["name"]: raw(v["value"]) if "value" in v else UTF8_LOCALE for v in call["variables"]}
    return subprocess.run(sed + [raw(word) for word in call["arguments"]], cwd=work, timeout=10,
                          env={"PATH": os.environ["PATH"], **variables}, stderr=subprocess.PIPE,
                          preexec_fn=(lambda: inherit(case)) if case.get("needs") else None, **streams)


def observe(sed, case, work):
    """Returns the ended process, the unread input, and the directory as {name: content, or None if not a file}."""
    for name in case["directories"]:
        os.makedirs(work + b"/" + raw(name), exist_ok=True)
    for file in case["files"]:
        os.makedirs(os.path.dirname(work + b"/" + raw(file["name"])), exist_ok=True)
        with open(work + b"/" + raw(file["name"]), "wb") as out:
            out.write(raw(file["content"]))
    for link in case.get("links", []):
        name, target = work + b"/" + raw(link["name"]), raw(link["target"])
        os.makedirs(os.path.dirname(name), exist_ok=True)
        os.symlink(target, name) if link["symbolic"] else os.link(work + b"/" + target, name)
    for file in case.get("modes", []):
        os.chmod(work + b"/" + raw(file["name"]), int(file["mode"], 8))
    with tempfile.TemporaryFile(buffering=0) as stdin, tempfile.TemporaryFile(buffering=0) as stdout:
        stdin.write(raw(case["input"]))
        stdin.seek(case["offset"])
        source = {"stdin": stdin} if case["seekable"] else {"input": raw(case["input"])}
        with open("/dev/full", "wb") if case["unwritableOutput"] else open(stdout.fileno(), closefd=False) as sink:
            done = start(sed, case, work, stdout=sink, **source)
        stdout.seek(0)
        done.stdout, unread = stdout.read(), stdin.read()
    found = {}
    for parent, directories, files in os.walk(work):
        for path in (parent + b"/" + name for name in directories + files):
            found[os.path.relpath(path, work)] = None
            if os.path.isfile(path) and not os.path.islink(path):
                with open(path, "rb") as file:
                    found[os.path.relpath(path, work)] = file.read()
    return done, unread, found


def holds(outcome, case, work, done, unread, found):
    named = [e["file"] for e in outcome["expectations"]]
    named += [e["value"] for e in outcome["expectations"] if e["check"] in ("same-file", "different-file")]
    known = [raw(name) + b"/" for name in case["directories"] + named]
    facts = {name: os.lstat(work + b"/" + name) for name in found if found[name] is not None}
    links = {name: os.readlink(work + b"/" + name) for name in found if os.path.islink(work + b"/" + name)}
    status = 128 - done.returncode if done.returncode < 0 else done.returncode  # As a wrapper reports a signal.
    one_quote = bytes.maketrans(b'`"', b"''")
    checks = {
        "output-is": lambda file, value: done.stdout == value,
        "output-is-not-empty": lambda file, value: done.stdout != b"",
        "output-contains": lambda file, value: value in done.stdout,
        "unfolded-output-is": lambda file, value: done.stdout.replace(b"\\\n", b"") == value,
        "output-is-folded": lambda file, value: b"\\\n" in done.stdout,
        "file-holds": lambda file, value: found.get(file) == value,
        "file-is-absent": lambda file, value: file not in found,
        "no-other-files": lambda file, value: all(any(k.startswith(name + b"/") for k in known) for name in found),
        "unread-input-is": lambda file, value: unread == value,
        "succeeds": lambda file, value: done.returncode == 0,
        "fails-with-diagnostic": lambda file, value: done.returncode != 0 and done.stderr != b"",
        "diagnostic-contains": lambda file, value: value.translate(one_quote) in done.stderr.translate(one_quote),
        "stderr-is-empty": lambda file, value: done.stderr == b"",
        "stderr-is-not-empty": lambda file, value: done.stderr != b"",
        "stderr-is": lambda file, value: done.stderr == value,
        "status-is": lambda file, value: status == int(value),
        "mode-is": lambda file, value: file in facts and facts[file].st_mode & 0o777 == int(value, 8),
        "links-to": lambda file, value: links.get(file) == value,
        "same-file": lambda file, value: {file, value} <= set(facts) and facts[file].st_ino == facts[value].st_ino,
        "different-file": lambda file, value: {file, value} <= set(facts) and facts[file].st_ino != facts[value].st_ino,
    }
    killed = 128 < status < 160 and not any(e["check"] == "status-is" for e in outcome["expectations"])
    return not killed and all(checks[e["check"]](raw(e["file"]), raw(e["value"])) for e in outcome["expectations"])


def judge(sed, case, level):
    """Returns the outcome as results.json spells it, and the name of the behaviour that the sed showed."""
    if case["call"]["program"] != "sed" or case["unwritableOutput"] and not os.path.exists("/dev/full"):
        return "skip", ""
    if not NEEDS_MET.issuperset(case.get("needs", [])) or not keeps_names(case):
        return "skip", ""
    with tempfile.TemporaryDirectory() as work:
        try:
            seen = observe(sed, case, os.fsencode(work))
            fitting = [outcome["name"] for outcome in case["outcomes"] if holds(outcome, case, os.fsencode(work), *seen)]
        except subprocess.TimeoutExpired:
            fitting = []
    return "observed" if level == "open" else "pass" if fitting else "fail", "".join(fitting[:1])


def main(export, profile, program, *arguments):
    with open(export, encoding="utf-8") as file:
        cases = [case for case in json.load(file)["scenarios"] if profile in case["levels"]]
    if not cases or not shutil.which(program):
        return print(f"no such program: {program}" if cases else f"no scenario in {profile}", file=sys.stderr) or 2
    status = 0
    for case in cases:
        level = case["levels"][profile]
        outcome, behaviour = judge([os.path.abspath(shutil.which(program)), *arguments], case, level)
        print(outcome, level, case["id"], behaviour, sep="\t")
        status |= outcome == "fail" and level == "required"
    return status


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 3 else print(__doc__, file=sys.stderr) or 2)
