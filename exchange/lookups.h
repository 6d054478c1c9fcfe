/* Makes the compiled build's commonest lookups quick. It changes no result.
 *
 * mypyc cannot compile msgspec's structs. So it finds a record's class by name in the module's
 * dict, and each field by name in the class, afresh every time. Here each such place in the code
 * remembers its last answer, and checks that it still holds. setup.py includes this first.
 * It relies on no class having a slot rebound once it is in use.
 */
#define PY_SSIZE_T_CLEAN
#include <Python.h>
#include <structmember.h>

#include "CPy.h"

#define SHARED __attribute__((weak, visibility("hidden")))

/* Keeps the handling of errors out of the way of the code that runs. */
__attribute__((cold)) __typeof__(CPy_AddTraceback) CPy_AddTraceback;

#ifndef Py_GIL_DISABLED

typedef struct {
    PyTypeObject *type; /* both are owned, so neither address can come to mean another */
    PyObject *name;
    Py_ssize_t offset;  /* 0 for an attribute that is no plain slot */
} KnownField;

SHARED PyObject *learn_field(KnownField *known, PyObject *object, PyObject *name) {
    PyTypeObject *type = Py_TYPE(object);
    if (known->type != type || known->name != name) {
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
    return PyObject_GetAttr(object, name);
}

static inline PyObject *read_field(KnownField *known, PyObject *object, PyObject *name) {
    if (likely(known->type == Py_TYPE(object) && known->name == name && known->offset)) {
        PyObject *value = *(PyObject **)((char *)object + known->offset);
        if (likely(value != NULL)) return Py_NewRef(value);
    }
    return learn_field(known, object, name);
}

#undef CPyObject_GetAttr
#define CPyObject_GetAttr(object, name) ({ static KnownField known; read_field(&known, object, name); })

#endif

/* Until Python 3.14, each state of each dict has a version number of its own. */
#if !defined(Py_GIL_DISABLED) && PY_VERSION_HEX < 0x030E0000
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"

typedef struct {
    uint64_t version;
    PyObject *key;   /* owned */
    PyObject *value; /* the dict's, for as long as it has that version */
} KnownItem;

SHARED PyObject *learn_item(KnownItem *known, PyObject *dict, PyObject *key, PyObject *otherwise) {
    uint64_t version = ((PyDictObject *)dict)->ma_version_tag;
    PyObject *value = otherwise ? CPyDict_Get(dict, key, otherwise) : CPyDict_GetItem(dict, key);
    int is_name = PyUnicode_CheckExact(key) || PyBytes_CheckExact(key);
    if (value && value != otherwise && is_name && PyDict_CheckExact(dict)) {
        PyObject *old = known->key;
        *known = (KnownItem){version, Py_NewRef(key), value};
        Py_XDECREF(old);
    }
    return value;
}

static inline PyObject *read_item(KnownItem *known, PyObject *dict, PyObject *key, PyObject *otherwise) {
    if (known->key == key && known->version == ((PyDictObject *)dict)->ma_version_tag) {
        return Py_NewRef(known->value);
    }
    return learn_item(known, dict, key, otherwise);
}

#define CPyDict_GetItem(dict, key) ({ static KnownItem known; read_item(&known, dict, key, NULL); })
#define CPyDict_GetWithNone(dict, key) ({ static KnownItem known; read_item(&known, dict, key, Py_None); })

#endif
