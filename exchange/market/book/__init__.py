"""The parts of a listing's matching engine that every model shares."""
