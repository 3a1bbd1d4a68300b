"""What users' models and scripts depend on, as plain data."""

import inspect

from variokrige import core


def algorithms(provider):
    def parameter(own):
        facts = {"type": own.type(), "required": not own.flags() & own.Flag.FlagOptional}
        if isinstance(own.defaultValue(), (int, float)):
            facts["default"] = own.defaultValue()
        return {**facts, **({"choices": own.options()} if own.type() == "enum" else {})}

    return {
        own.name(): {
            "parameters": {p.name(): parameter(p) for p in own.parameterDefinitions()},
            "outputs": sorted(output.name() for output in own.outputDefinitions()),
        }
        for own in provider.algorithms()
    }


def functions():
    """Each public name of `core`, with its arguments: `*` ends the positional, `=` is a default."""
    found = {}
    for name in core.__all__:
        own = getattr(core, name)
        members = vars(own) if inspect.isclass(own) else {}
        fields = getattr(own, "__dataclass_fields__", {})
        for member in (*members, *fields):
            if not member.startswith("_"):
                found[f"{name}.{member}"] = _arguments(getattr(own, member, None))
        found[name] = _arguments(own.__init__ if inspect.isclass(own) else own)
    return found


def _arguments(function):
    if not inspect.isfunction(function):
        return []
    return [
        "*" * (own.kind == own.KEYWORD_ONLY) + name + "=" * (own.default is not own.empty)
        for name, own in inspect.signature(function).parameters.items()
        if not name.startswith("_")
    ]
