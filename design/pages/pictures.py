from design.models import Design


def stern_picture(design: Design) -> str:
    return ""
