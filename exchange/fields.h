/* Makes a record's fields quick to read in the compiled build. It changes no result.
 *
 * mypyc cannot compile msgspec's structs, so it reads each field through PyObject_GetAttr, which
 * looks the name up afresh. This remembers where a type keeps a slot of that name. setup.py has
 * the compiler include it first.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <structmember.h>

#ifndef Py_GIL_DISABLED

typedef struct {
    PyTypeObject *type; /* both are owned, so neither address can come to mean another */
    PyObject *name;
    Py_ssize_t offset;  /* 0 for an attribute that is no plain slot */
} KnownField;

__attribute__((weak, visibility("hidden"))) KnownField known_fields[8192];

__attribute__((weak, visibility("hidden")))
void learn_field(KnownField *known, PyTypeObject *type, PyObject *name) {
    KnownField old = *known;
    PyObject *found = PyUnicode_CheckExact(name) ? _PyType_Lookup(type, name) : NULL;
    *known = (KnownField){(PyTypeObject *)Py_NewRef(type), Py_NewRef(name), 0};
    if (found && Py_IS_TYPE(found, &PyMemberDescr_Type) && type->tp_getattro == PyObject_GenericGetAttr) {
        PyMemberDef *member = ((PyMemberDescrObject *)found)->d_member;
        known->offset = member->type == T_OBJECT_EX ? member->offset : 0;
    }
    Py_XDECREF(old.type);
    Py_XDECREF(old.name);
}

__attribute__((weak, visibility("hidden")))
PyObject *read_field(PyObject *object, PyObject *name) {
    PyTypeObject *type = Py_TYPE(object);
    KnownField *known = &known_fields[((size_t)type ^ (size_t)name) / 16 % 8192];
    if (known->type != type || known->name != name) {
        learn_field(known, type, name);
    } else if (known->offset) {
        PyObject *value = *(PyObject **)((char *)object + known->offset);
        if (value) return Py_NewRef(value);
    }
    return PyObject_GetAttr(object, name);
}

#define PyObject_GetAttr read_field

#endif
