"""ManGO metadata schemas: their lifecycle, validation, AVUs for iRODS, typed classes and forms."""

from metaloom.mango._avus import AVU
from metaloom.mango._check import check
from metaloom.mango._errors import LifecycleError
from metaloom.mango._folder import Version
from metaloom.mango._plan import Plan
from metaloom.mango._reading import Reading
from metaloom.mango._realm import Realm
from metaloom.mango._schema import Schema

__all__ = ["AVU", "LifecycleError", "Plan", "Reading", "Realm", "Schema", "Version", "check"]
