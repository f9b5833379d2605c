"""Builds and runs the projects of tests/consumers as a user would, outside the checkout."""
import shutil
import sys

from support import CONSUMERS, GENEVA_UTM, ZURICH_UTM, Case, need_module, run


class ConsumerCase(Case):
    def setUp(self):
        self.folder = self.scratch()
        self.project = shutil.copytree(CONSUMERS, self.folder / "project")

    def assert_converts(self, *command, **environment):
        """With no PATH, so that neither .NET nor anything of the build is within reach."""
        printed = run(*command, cwd=self.folder, PATH="", PYTHONPATH=None, DOTNET_ROOT=None, **environment)
        self.assert_near([float(word) for word in printed.split()], [ZURICH_UTM, GENEVA_UTM])

    def assert_cmake_project_converts(self, *options, **environment):
        build = self.folder / "build"
        run("cmake", "-S", self.project, "-B", build, *options)
        run("cmake", "--build", build)
        self.assert_converts(build / "from_c", **environment)
        self.assert_converts(build / "from_cpp", **environment)

    def pip(self, *arguments, **environment):
        """Runs pip in a fresh environment with no package index, and gives that environment's Python."""
        need_module("ensurepip")
        python = self.folder / "environment" / "bin" / "python"
        if not python.exists():
            run(sys.executable, "-m", "venv", python.parents[1], PYTHONPATH=None)
        run(python, "-m", "pip", "--isolated", "--disable-pip-version-check", "--no-cache-dir", *arguments,
            "--no-index", PYTHONPATH=None, **environment)
        return python
