"""The exceptions that lietables raises on purpose."""


class Error(Exception):
    """Base class of every error that lietables raises on purpose."""


class InputError(Error, ValueError):
    """The input names something that does not exist, or cannot be read."""


class LimitError(InputError):
    """The work is larger than one of the adjustable limits allows."""


class VerificationError(Error):
    """A computed row breaks a sum rule."""
