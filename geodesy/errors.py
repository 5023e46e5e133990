"""Errors and notices, kept as templates so that a front end can translate them."""

from __future__ import annotations


class Notice:
    """A sentence for the user: a literal ``str.format`` template and its values."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def __str__(self) -> str:
        return self.template.format(**self.values)

    def __repr__(self) -> str:
        return f"Notice({str(self)!r})"


class IsoscaleError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.notice = Notice(template, **values)
        super().__init__(str(self.notice))

    def __reduce__(self) -> tuple[object, ...]:
        """Pass by ``__init__``, which would take the finished message for a template."""
        return BaseException.__new__, (type(self), *self.args), self.__dict__


class Cancelled(Exception):
    """Raised by a progress callback to stop the work that called it."""
