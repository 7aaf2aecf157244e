"""Which steps of a scenario have had an effect on a later one."""

from attrs import define, field


@define
class Uses:
    """A step supplies something under a topic. It is used when a later step reads that topic."""

    # The lines that have yet to be used.
    waiting: set[int] = field(factory=set)
    _suppliers: dict[tuple[object, object], int] = field(factory=dict)

    def supply(self, line: int, topic: object, key: object) -> None:
        """What an earlier step supplied under the same key can no longer be used."""
        self._suppliers[topic, key] = line

    def read(self, *topics: object) -> None:
        self.waiting -= {line for (topic, _), line in self._suppliers.items() if topic in topics}
