"""Projects that build the library from a git URL. Each compiles one engine, which is all that differs from a user's."""
import platform
import shutil

from consumer import ConsumerCase
from support import ROOT, need_checkout, run

LEVEL = "arm64" if platform.machine() in ("aarch64", "arm64") else "baseline"


class FromGit(ConsumerCase):
    @classmethod
    def setUpClass(cls):
        """Makes a repository of the working files, so that changes are tested before they are committed."""
        need_checkout()
        repository = cls.scratch()
        for name in run("git", "ls-files", "-z", "--cached", "--others", "--exclude-standard", cwd=ROOT).split("\0"):
            if (ROOT / name).is_file():
                (repository / name).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(ROOT / name, repository / name)
        git = ["git", "-C", repository, "-c", "user.name=test", "-c", "user.email=", "-c", "commit.gpgsign=false"]
        run(*git, "init", "--initial-branch=main")
        run(*git, "add", ".")
        run(*git, "commit", "--message=Snapshot")
        cls.url = repository.as_uri()

    def test_fetch_content(self):
        self.assert_cmake_project_converts(f"-DSRM_URL={self.url}", f"-DSRM_LEVELS={LEVEL}", SRM_CPU=LEVEL)

    def test_pip(self):
        python = self.pip("install", f"git+{self.url}", CMAKE_ARGS=f"-DSRM_LEVELS={LEVEL}")
        self.assert_converts(python, self.project / "places.py", SRM_CPU=LEVEL)
