// Stands in for SuperCollider 3.13's sclang.exe in the tests. Like the real one it gets its arguments in the
// ANSI code page and reads them as UTF-8, goes on without a configuration that it cannot open, and never
// exits by itself. It prints both files. Of Baryon's script it understands the mark, and a word that says how
// to end. It also stands in for a server that records or has loaded a plugin, for an old Java, and for a
// blocked launcher.
#include <process.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

static char* read_file(const char* path) {
    enum { LARGEST = 1 << 20 };
    wchar_t wide[MAX_PATH];
    FILE* file = MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, MAX_PATH) ? _wfopen(wide, L"rb") : NULL;
    if (!file)
        return NULL;
    char* content = calloc(LARGEST + 1, 1);
    fread(content, 1, LARGEST, file);
    fclose(file);
    return content;
}

// Like a server that records: it leaves a file only when it is asked to quit.
static int record(void) {
    WSADATA unused;
    WSAStartup(MAKEWORD(2, 2), &unused);
    SOCKET port = socket(AF_INET, SOCK_DGRAM, 0);
    struct sockaddr_in address = {.sin_family = AF_INET, .sin_port = htons(57110)};
    address.sin_addr.s_addr = htonl(INADDR_LOOPBACK);
    if (bind(port, (struct sockaddr*)&address, sizeof address) != 0)
        return 1;
    puts("Booting server 'localhost' on address 127.0.0.1:57110.");
    for (char message[64] = ""; strcmp(message, "/quit") != 0;)
        recv(port, message, sizeof message - 1, 0);
    return fclose(fopen("closed.wav", "w"));
}

static void perform(const char* script) {
    const char* mark = strchr(script, 0x1E);
    printf("%.*sstarted\n%s\n", (int)strcspn(mark, "\""), mark, strchr(mark, ','));
    const char* order = strstr(mark, "EXIT ");
    if (order)
        ExitProcess(strtoul(order + strlen("EXIT "), NULL, 0));
    if (strstr(mark, "RECORD"))
        _spawnlp(_P_NOWAIT, "scsynth.exe", "scsynth", "-u", NULL);
}

// Like a server that has loaded a plugin, or an editor that has opened another file, until its input ends.
static int hold(const wchar_t* file) {
    BOOL plugin = wcsstr(file, L".scx") != NULL;
    BOOL held = plugin ? !!LoadLibraryExW(file, NULL, DONT_RESOLVE_DLL_REFERENCES) : !!_wfopen(file, L"r");
    puts(held ? "held" : "not held");
    return getchar() != EOF;
}

int main(int count, char** words) {
    setvbuf(stdout, NULL, _IONBF, 0);
    if (count == 2 && strcmp(words[1], "-v") == 0)
        return puts("sclang 3.13.0 (a stand-in)") < 0;
    if (count == 2 && strcmp(words[1], "-version") == 0)
        return fputs("java version \"1.8.0_421\"\n", stderr) < 0;
    if (count == 2 && strcmp(words[1], "--probe") == 0)
        return 4551; // ERROR_SYSTEM_INTEGRITY_POLICY_VIOLATION
    if (count == 2 && strcmp(words[1], "-u") == 0)
        return record();
    if (_wgetenv(L"HOLD"))
        return hold(_wgetenv(L"HOLD"));
    BOOL configured = count > 2 && strcmp(words[1], "-l") == 0;
    char* configuration = configured ? read_file(words[2]) : NULL;
    printf("%s\ncompiling class library...\n%s\ncompile done\n", words[0],
           configuration ? configuration : "no configuration");
    if (count > (configured ? 3 : 1)) {
        char* script = getenv("SCLANG_LOSES_SCRIPT") ? NULL : read_file(words[count - 1]);
        if (script)
            perform(script);
        else
            printf("file \"%s\" does not exist.\n", words[count - 1]);
    }
    Sleep(INFINITE);
}
