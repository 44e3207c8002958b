"""Starts an overlay from one of the worked ones that come with Gridlex."""

from pathlib import Path

from gridlex.errors import InputError
from gridlex.rulebook import schema
from gridlex.rulebook.layers import builtin_root, read_layer
from gridlex.tables.folders import MANIFEST, whole_folder


def start_overlay(folder: Path, sample: str) -> list[str]:
    """Copies the sample, with the schema beside it for an editor to find, and lists what was written."""
    samples = {
        path.name: path for path in sorted((builtin_root() / "docs" / "overlays").iterdir()) if path.is_dir()
    }
    if sample not in samples:
        raise InputError(f'There is no worked overlay "{sample}". Choose one of {", ".join(samples)}.')
    if folder.is_dir() and any(folder.iterdir()):
        raise InputError(f"{folder} is not empty. Name a new folder for the overlay.")
    files = {schema.FILE: schema.schema_text()}
    for name, text in read_layer(samples[sample], "").files.items():
        hint = f"# yaml-language-server: $schema={'../' * name.count('/')}{schema.FILE}\n"
        files[name] = hint + text if name.startswith(("rules/", "formulations/")) else text
    with whole_folder(folder, "new overlay") as draft:
        for name, text in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            (draft / name).write_text(text, encoding="utf-8")
    # The folder is the analyst's from now on, so no later --out may replace it.
    (folder / MANIFEST).unlink()
    return sorted(files)
