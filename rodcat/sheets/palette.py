"""The look of each role, as style words that both Rich and the terminal writer know."""

STYLES = {
    "strong": "bold",
    "heading": "bold",
    "dim": "dim",
    "marked": "bold reverse",
    "warning": "yellow",
    "same": "bold green",
    "check": "bold yellow",
    "no": "bold red",
    "unknown": "bold red",
    "series": "bold cyan",
    "bore_code": "bold blue",
    "closure": "bold green",
    "clearance": "bold magenta",
    "preload": "bold magenta",
    "precision": "bold yellow",
    "angle": "green",
    "arrangement": "yellow",
    "design": "cyan",
    "cage": "blue",
    "bore": "magenta",
}
