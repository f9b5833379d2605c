#include "platform.h"

#include <stdio.h>
#include <wchar.h>
#include <windows.h>

enum { LONGEST_PATH = 4096, LONGEST_NAME = 32 };

static INIT_ONCE once = INIT_ONCE_STATIC_INIT;

void platform_once(void (*start)(void))
{
    BOOL is_first = FALSE;
    if (InitOnceBeginInitialize(&once, 0, &is_first, NULL) && is_first) {
        start();
        InitOnceComplete(&once, 0, NULL);
    }
}

void *platform_open_engine(const char *level, char *message, size_t capacity)
{
    /* Pinned: the engine calls back into this library, and cannot be unloaded. */
    HMODULE self = NULL;
    GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, (LPCWSTR)(void *)&once, &self);

    static wchar_t path[LONGEST_PATH + LONGEST_NAME];
    GetModuleFileNameW(self, path, LONGEST_PATH);
    wchar_t *slash = wcsrchr(path, L'\\');
    char name[LONGEST_NAME];
    (void)snprintf(name, sizeof name, "srm-engine-%s.dll", level);
    MultiByteToWideChar(CP_UTF8, 0, name, -1, slash ? slash + 1 : path, LONGEST_NAME);

    HMODULE engine = LoadLibraryExW(path, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    if (!engine) {
        (void)snprintf(message, capacity, "The engine %s must lie beside srm.dll, and did not load: error %lu.", name,
                GetLastError());
    }
    return engine;
}

platform_function platform_find(void *engine, const char *name) { return (platform_function)GetProcAddress(engine, name); }

void platform_wake(platform_function wake, char *message, size_t capacity)
{
    (void)message;
    (void)capacity;
    wake();
}
