// baryon.exe, which starts Baryon on Windows. It does what a batch file cannot: it hands Java any text as
// arguments, prepares the console for UTF-8 and colour, and keeps Ctrl-C away from SuperCollider's servers.
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>
#include <windows.h>

enum { LONGEST_LINE = 32767, OLDEST_JAVA = 17 };

static const wchar_t OWN_JAVA_HINT[] =
    L"use the archive of Baryon that has its own Java, or set JAVA_HOME to a Java 17";

// The program's manifest, which makes UTF-8 its code page from Windows 10 1903 on. To need no resource
// compiler, this spells out the three levels of the resource table: type 24, number 1, any language.
__asm__(".section .rsrc,\"dr\"\n"
        ".long 0, 0, 0, 0x10000, 24, 0x80000018\n"
        ".long 0, 0, 0, 0x10000, 1, 0x80000030\n"
        ".long 0, 0, 0, 0x10000, 0, 0x48\n"
        ".rva manifest\n"
        ".long manifest_end - manifest, 0, 0\n"
        "manifest:\n"
        ".ascii \"<assembly xmlns='urn:schemas-microsoft-com:asm.v1' manifestVersion='1.0'>\"\n"
        ".ascii \"<application xmlns='urn:schemas-microsoft-com:asm.v3'><windowsSettings>\"\n"
        ".ascii \"<activeCodePage xmlns='http://schemas.microsoft.com/SMI/2019/WindowsSettings'>\"\n"
        ".ascii \"UTF-8</activeCodePage></windowsSettings></application></assembly>\"\n"
        "manifest_end:\n"
        ".text");

// Nothing is ever freed, as the launcher makes a few strings and ends.
static wchar_t* new_text(void) {
    return calloc(LONGEST_LINE + 1, sizeof(wchar_t));
}

static wchar_t* format(const wchar_t* pattern, ...) {
    wchar_t* text = new_text();
    va_list values;
    va_start(values, pattern);
    _vsnwprintf(text, LONGEST_LINE, pattern, values);
    va_end(values);
    return text;
}

static char* narrow(UINT code_page, const wchar_t* text) {
    int size = WideCharToMultiByte(code_page, 0, text, -1, NULL, 0, NULL, NULL);
    char* bytes = calloc(size + 1, 1);
    WideCharToMultiByte(code_page, 0, text, -1, bytes, size, NULL, NULL);
    return bytes;
}

static wchar_t* wide(UINT code_page, const char* bytes) {
    wchar_t* text = new_text();
    MultiByteToWideChar(code_page, 0, bytes, -1, text, LONGEST_LINE);
    return text;
}

static _Noreturn void fail(const wchar_t* message, const wchar_t* hint) {
    wchar_t* text = format(L"error: %ls\nhint: %ls\n", message, hint);
    DWORD written;
    if (!WriteConsoleW(GetStdHandle(STD_ERROR_HANDLE), text, wcslen(text), &written, NULL))
        fputs(narrow(CP_UTF8, text), stderr);
    exit(1);
}

static wchar_t* variable(const wchar_t* name) {
    wchar_t* value = new_text();
    GetEnvironmentVariableW(name, value, LONGEST_LINE);
    return value;
}

// Paths

static BOOL exists(const wchar_t* path) {
    return GetFileAttributesW(path) != INVALID_FILE_ATTRIBUTES;
}

// The one that other programs get, java.exe among them.
static UINT system_code_page(void) {
    DWORD page = 0;
    GetLocaleInfoW(LOCALE_SYSTEM_DEFAULT, LOCALE_IDEFAULTANSICODEPAGE | LOCALE_RETURN_NUMBER, (wchar_t*)&page,
                   2);
    return page;
}

static BOOL fits_code_page(const wchar_t* path) {
    return wcscmp(wide(system_code_page(), narrow(system_code_page(), path)), path) == 0;
}

static wchar_t* own_folder(void) {
    wchar_t* path = new_text();
    GetModuleFileNameW(NULL, path, LONGEST_LINE);
    GetLongPathNameW(path, path, LONGEST_LINE);
    *wcsrchr(path, L'\\') = 0;
    return path;
}

// Never through a relative entry of the PATH: the working directory may be someone else's project.
static wchar_t* find_java(const wchar_t* app) {
    wchar_t* rest =
        format(L"%ls\\runtime\\bin;%ls\\bin;%ls;", app, variable(L"JAVA_HOME"), variable(L"PATH"));
    for (wchar_t* end; (end = wcschr(rest, L';')); rest = end + 1) {
        *end = 0;
        wchar_t* folder = rest + (rest[0] == L'"');
        folder[wcscspn(folder, L"\"")] = 0;
        BOOL absolute = wcsncmp(folder, L"\\\\", 2) == 0 || (folder[0] && folder[1] == L':');
        if (absolute && exists(format(L"%ls\\java.exe", folder)))
            return format(L"%ls\\java.exe", folder);
    }
    fail(L"Baryon needs Java 17 or newer", OWN_JAVA_HINT);
}

// Arguments

// "C:\My Music\" is how PowerShell completes a folder's name. By the usual rules its last quote would be
// text.
static BOOL ends_folder_name(const wchar_t* quote) {
    BOOL paired = TRUE;
    for (const wchar_t* at = quote + 1; *at; at++)
        paired ^= at[0] == L'"' && at[-1] != L'\\';
    return paired && (quote[1] == 0 || quote[1] == L' ');
}

// Takes the next word off a command line, by the C runtime's rules. NULL at the end.
static wchar_t* next_word(const wchar_t** line) {
    const wchar_t* at = *line + wcsspn(*line, L" \t");
    if (!*at)
        return NULL;
    wchar_t* word = calloc(wcslen(at) + 1, sizeof(wchar_t));
    wchar_t* end = word;
    for (BOOL quoted = FALSE; *at && (quoted || (*at != L' ' && *at != L'\t')); at++) {
        size_t slashes = wcsspn(at, L"\\");
        if (at[slashes] != L'"') {
            *end++ = *at;
            continue;
        }
        at += slashes;
        BOOL closes = slashes == 1 && quoted && ends_folder_name(at);
        for (size_t i = 0; i < slashes / 2 + closes; i++)
            *end++ = L'\\';
        if (slashes % 2 && !closes)
            *end++ = L'"';
        else if (quoted && at[1] == L'"')
            *end++ = *at++;
        else
            quoted = !quoted;
    }
    *line = at;
    return word;
}

// The form that EncodedArguments.java reads. java.exe would lose letters outside the code page, and expand *
// and ?.
static wchar_t* encoded(const wchar_t* line) {
    wchar_t* text = format(L"--encoded");
    wchar_t* end = text + wcslen(text);
    for (wchar_t* word; (word = next_word(&line));) {
        const unsigned char* bytes = (unsigned char*)narrow(CP_UTF8, word);
        if (end - text + 2 * strlen((char*)bytes) > LONGEST_LINE - 8 * MAX_PATH)
            fail(L"the command is too long for Windows", L"split it into several");
        end += _snwprintf(end, 3, L" x");
        while (*bytes)
            end += _snwprintf(end, 3, L"%02x", *bytes++);
    }
    return text;
}

// Processes

// Runs a command line to its end, which comes with the launcher's at the latest. What it starts in turn may
// live on.
static BOOL run(wchar_t* line, HANDLE output, DWORD* status) {
    STARTUPINFOW start = {.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES};
    start.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
    start.hStdOutput = output ? output : GetStdHandle(STD_OUTPUT_HANDLE);
    start.hStdError = output ? output : GetStdHandle(STD_ERROR_HANDLE);
    PROCESS_INFORMATION child;
    if (!CreateProcessW(NULL, line, NULL, NULL, TRUE, 0, NULL, NULL, &start, &child))
        return FALSE;
    JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits = {0};
    limits.BasicLimitInformation.LimitFlags =
        JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE | JOB_OBJECT_LIMIT_SILENT_BREAKAWAY_OK;
    HANDLE job = CreateJobObjectW(NULL, NULL);
    if (SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits))
        AssignProcessToJobObject(job, child.hProcess);
    WaitForSingleObject(child.hProcess, INFINITE);
    return GetExitCodeProcess(child.hProcess, status);
}

// The start of a command line that runs this Java. Java opens its own files through its process's code page.
// Where their paths do not fit the system's, the launcher takes the place of java.exe, since its own is
// UTF-8.
static wchar_t* java_command(const wchar_t* java, const wchar_t* app) {
    const wchar_t* unfit = !fits_code_page(app) ? app : !fits_code_page(java) ? java : NULL;
    if (!unfit)
        return format(L"\"%ls\"", java);
    if (GetACP() != CP_UTF8)
        fail(format(L"on this Windows, Java cannot start from a path with the letters of %ls", unfit),
             L"move the folder to a place with a plain name, such as C:\\Baryon");
    return format(L"\"%ls\\baryon.exe\" --as-java \"%ls\"", app, java);
}

// All that java.exe does is to call this function of jli.dll, which lies beside it.
static int act_as_java(wchar_t* java, int count, char** words) {
    typedef int Launch(int, char**, int, void*, int, void*, char*, char*, char*, char*, BYTE, BYTE, BYTE,
                       int);
    *wcsrchr(java, L'\\') = 0;
    HMODULE library = LoadLibraryExW(format(L"%ls\\jli.dll", java), NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
    Launch* launch = library ? (Launch*)(void*)GetProcAddress(library, "JLI_Launch") : NULL;
    if (!launch)
        fail(format(L"cannot load jli.dll in %ls", java), OWN_JAVA_HINT);
    return launch(count, words, 0, NULL, 0, NULL, "", "", "java", "java", FALSE, FALSE, FALSE, 0);
}

static HANDLE inheritable(HANDLE handle) {
    SetHandleInformation(handle, HANDLE_FLAG_INHERIT, HANDLE_FLAG_INHERIT);
    return handle;
}

static void require_recent(const wchar_t* java, const wchar_t* app) {
    static char answer[1 << 16];
    HANDLE from, to;
    DWORD status = 1, length;
    if (!CreatePipe(&from, &to, NULL, sizeof answer))
        return;
    run(format(L"%ls -version", java_command(java, app)), inheritable(to), &status);
    CloseHandle(to);
    ReadFile(from, answer, sizeof answer - 1, &length, NULL);
    CloseHandle(from);
    const char* version = strstr(answer, "version \"");
    if (status != 0)
        fail(format(L"%ls does not start\n%ls", java, wide(CP_ACP, answer)), OWN_JAVA_HINT);
    if (version && atoi(version + strlen("version \"")) < OLDEST_JAVA)
        fail(format(L"%ls is older than Java 17", java), OWN_JAVA_HINT);
}

// The class-data archive, which halves the start-up

static DWORD hash_file(DWORD hash, const wchar_t* path) {
    WIN32_FILE_ATTRIBUTE_DATA file = {0};
    GetFileAttributesExW(path, GetFileExInfoStandard, &file);
    for (; *path; path++)
        hash = hash * 31 + towlower(*path);
    return (hash * 31 + file.ftLastWriteTime.dwLowDateTime) * 31 + file.ftLastWriteTime.dwHighDateTime;
}

// Java makes its archives read-only.
static void remove_archive(const wchar_t* path) {
    SetFileAttributesW(path, FILE_ATTRIBUTE_NORMAL);
    DeleteFileW(path);
}

static void remove_old_archives(const wchar_t* folder) {
    WIN32_FIND_DATAW found;
    HANDLE search = FindFirstFileW(format(L"%ls\\classes-*.jsa", folder), &found);
    for (BOOL more = search != INVALID_HANDLE_VALUE; more; more = FindNextFileW(search, &found))
        remove_archive(format(L"%ls\\%ls", folder, found.cFileName));
    FindClose(search);
}

static BOOL create_empty(const wchar_t* path) {
    HANDLE file = CreateFileW(path, GENERIC_WRITE, 0, NULL, CREATE_NEW, FILE_ATTRIBUTE_NORMAL, NULL);
    return file != INVALID_HANDLE_VALUE && CloseHandle(file);
}

// False when the folder is read-only. An archive that cannot be made is left empty, so that it is not tried
// again.
static BOOL make_archive(const wchar_t* java, const wchar_t* app, const wchar_t* folder,
                         const wchar_t* archive) {
    wchar_t* draft = format(L"%ls\\classes.%lu.tmp", folder, GetCurrentProcessId());
    remove_archive(draft);
    if (!create_empty(draft))
        return FALSE;
    remove_old_archives(folder);
    DWORD status = 1;
    run(format(L"%ls -Xshare:dump -XX:+UseSerialGC \"-XX:SharedClassListFile=%ls\\lib\\classes.txt\" "
               L"\"-XX:SharedArchiveFile=%ls\" -cp \"%ls\\lib\\baryon.jar\"",
               java_command(java, app), app, draft, app),
        inheritable(CreateFileW(L"NUL", GENERIC_WRITE, FILE_SHARE_WRITE, NULL, OPEN_EXISTING, 0, NULL)),
        &status);
    if (status != 0 || !MoveFileW(draft, archive))
        create_empty(archive);
    remove_archive(draft);
    return TRUE;
}

// An archive serves one Java and one jar in one place, so it is named after them and made on first use.
static const wchar_t* archive_option(const wchar_t* java, const wchar_t* app) {
    DWORD hash = hash_file(hash_file(0, java), format(L"%ls\\lib\\baryon.jar", app));
    wchar_t* local = variable(L"LOCALAPPDATA");
    BOOL usable = *local && (fits_code_page(local) || !fits_code_page(app));
    wchar_t* folders[] = {format(L"%ls\\lib", app), usable ? format(L"%ls\\BaryonCache", local) : NULL};
    for (int making = 0; making <= 1; making++) {
        if (making)
            require_recent(java, app);
        for (size_t i = 0; i < ARRAYSIZE(folders) && folders[i]; i++) {
            wchar_t* archive = format(L"%ls\\classes-%08lx.jsa", folders[i], hash);
            if (making)
                CreateDirectoryW(folders[i], NULL);
            if (exists(archive) || (making && make_archive(java, app, folders[i], archive)))
                return format(L"\"-XX:SharedArchiveFile=%ls\"", archive);
        }
    }
    return L"";
}

// The console

static const DWORD STREAMS[] = {STD_OUTPUT_HANDLE, STD_ERROR_HANDLE};
static DWORD former_modes[ARRAYSIZE(STREAMS)];
static UINT former_code_page;

// Backwards, as both streams may be one console.
static void restore_console(void) {
    for (size_t i = ARRAYSIZE(STREAMS); i-- > 0;)
        if (former_modes[i])
            SetConsoleMode(GetStdHandle(STREAMS[i]), former_modes[i]);
    if (former_code_page)
        SetConsoleOutputCP(former_code_page);
}

// Whether the error stream, which comes last, is a console that shows colour and redraws a line.
static BOOL prepare_console(void) {
    former_code_page = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    BOOL capable = FALSE;
    for (size_t i = 0; i < ARRAYSIZE(STREAMS); i++) {
        HANDLE stream = GetStdHandle(STREAMS[i]);
        capable = GetConsoleMode(stream, &former_modes[i]) &&
                  SetConsoleMode(stream, former_modes[i] | ENABLE_PROCESSED_OUTPUT |
                                             ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    atexit(restore_console);
    return capable;
}

// Java gets the same event, and the launcher stays until it has cleaned up.
static BOOL WINAPI await_java(DWORD event) {
    if (event != CTRL_C_EVENT && event != CTRL_BREAK_EVENT)
        Sleep(INFINITE);
    return TRUE;
}

static DWORD run_or_fail(wchar_t* line) {
    DWORD status;
    const wchar_t* rest = line;
    if (!run(line, NULL, &status))
        fail(format(L"cannot start %ls (Windows error %lu)", next_word(&rest), GetLastError()),
             L"see whether it starts by itself, and whether a virus scanner blocks it");
    return status;
}

int main(int count, char** words) {
    const wchar_t* arguments = GetCommandLineW();
    next_word(&arguments);

    // Baryon starts sclang this way. The servers inherit the setting, and so live to close their recordings.
    const wchar_t* program = arguments;
    wchar_t* first = next_word(&program);
    if (first && wcscmp(first, L"--without-ctrl-c") == 0) {
        SetConsoleCtrlHandler(NULL, TRUE);
        return run_or_fail(format(L"%ls", program + wcsspn(program, L" ")));
    }
    // Shows baryon.cmd and sclang that Windows lets this program start.
    if (first && wcscmp(first, L"--probe") == 0)
        return 0;
    if (count > 2 && wcscmp(first, L"--as-java") == 0)
        return act_as_java(next_word(&program), count - 2, words + 2);

    wchar_t* app = own_folder();
    if (!exists(format(L"%ls\\lib\\baryon.jar", app)))
        fail(L"the folder lib is not beside baryon.exe",
             L"unpack the whole archive, and start baryon.exe from there");
    wchar_t* java = find_java(app);
    const wchar_t* archive = archive_option(java, app);
    SetConsoleCtrlHandler(await_java, TRUE);
    wchar_t* properties = format(L"-Dbaryon.terminal=%ls -Dbaryon.codepage=windows-%u "
                                 L"\"-Dbaryon.bundled=%ls\\registry\" \"-Dbaryon.launcher=%ls\\baryon.exe\"",
                                 prepare_console() ? L"true" : L"false", system_code_page(), app, app);
    wchar_t* options = format(L"\"-XX:VMOptionsFile=%ls\\lib\\java.options\"", app);
    return run_or_fail(format(L"%ls %ls %ls %ls -cp \"%ls\\lib\\baryon.jar\" baryon.cli.Main %ls",
                              java_command(java, app), options, archive, properties, app,
                              encoded(arguments)));
}
