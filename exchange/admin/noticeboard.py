"""What a certification run has to say, kept for the console and for a broker's own scripts."""

from typing import Literal

from pydantic import BaseModel


class Line(BaseModel):
    name: str
    title: str
    outcome: str | None
    reason: str


class Question(BaseModel):
    about: Literal["filled", "open"]
    cl_ord_id: str


class Notice(BaseModel):
    turn: int
    port: int  # to which the client connects: the harness's own
    scenario: str | None = None
    text: str
    question: Question | None = None
    scenarios: list[Line]


class Noticeboard:
    def __init__(self) -> None:
        self.notice: Notice | None = None
        self.answer: str | None = None

    def post(self, notice: Notice) -> str | None:
        same_turn = self.notice is not None and self.notice.turn == notice.turn
        answer, self.notice, self.answer = self.answer, notice, None
        return answer if same_turn else None
