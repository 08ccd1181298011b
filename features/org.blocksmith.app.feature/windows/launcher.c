/*
 * Starts Blocksmith on Windows. It is built twice: as blocksmith.exe, which opens no console, and with CONSOLE defined as
 * blocksmith.com, which a command prompt prefers and waits for. BLOCKSMITH_OPTS holds further JVM options.
 */
#include <stdio.h>
#include <stdlib.h>
#include <wchar.h>
#include <windows.h>

/* Windows allows no longer command line, and no longer path. */
#define LONGEST 32768
#define NEEDED_JAVA 17

#ifdef CONSOLE
#define JAVA L"java.exe"
#else
#define JAVA L"javaw.exe"
#endif

/* Has the C runtime expand wildcards in the arguments, which a Windows shell leaves to the program. */
int _dowildcard = -1;

static wchar_t home[LONGEST];
static wchar_t java[LONGEST];
static wchar_t command[LONGEST];
static size_t length;

static void report(const wchar_t *message) {
  HANDLE error = GetStdHandle(STD_ERROR_HANDLE);
  if (error == NULL || GetFileType(error) == FILE_TYPE_UNKNOWN) {
    MessageBoxW(NULL, message, L"Blocksmith", MB_ICONERROR);
  } else {
    static char text[4 * LONGEST];
    WideCharToMultiByte(CP_UTF8, 0, message, -1, text, sizeof text, NULL, NULL);
    fprintf(stderr, "blocksmith: %s\n", text);
  }
}

static const wchar_t *translated(const wchar_t *english, const wchar_t *german) {
  return PRIMARYLANGID(GetUserDefaultUILanguage()) == LANG_GERMAN ? german : english;
}

/* Takes the Java in this bin folder, unless the file "release" above it says that it is too old. */
static BOOL take_java(const wchar_t *folder, const wchar_t *below) {
  static wchar_t path[LONGEST];
  char line[512];
  int version = NEEDED_JAVA;
  if (*folder == 0) {
    return FALSE;
  }
  swprintf(path, LONGEST, L"%ls%ls\\..\\release", folder, below);
  FILE *release = _wfopen(path, L"r");
  if (release != NULL) {
    while (fgets(line, sizeof line, release) != NULL) {
      sscanf(line, "JAVA_VERSION=\"%d", &version);
    }
    fclose(release);
  }
  swprintf(java, LONGEST, L"%ls%ls\\" JAVA, folder, below);
  return version >= NEEDED_JAVA && GetFileAttributesW(java) != INVALID_FILE_ATTRIBUTES;
}

/* Reads a variable that names folders, without the quotes that some installers put around them. */
static wchar_t *folders_in(const wchar_t *variable) {
  static wchar_t value[LONGEST];
  size_t kept = 0;
  for (const wchar_t *at = _wgetenv(variable); at != NULL && *at != 0 && kept < LONGEST - 1; at++) {
    if (*at != L'"') {
      value[kept++] = *at;
    }
  }
  value[kept] = 0;
  return value;
}

static BOOL find_java(void) {
  if (take_java(home, L"\\jre\\bin") || take_java(folders_in(L"JAVA_HOME"), L"\\bin")) {
    return TRUE;
  }
  for (wchar_t *folder = folders_in(L"PATH"), *end; folder != NULL; folder = end) {
    end = wcschr(folder, L';');
    if (end != NULL) {
      *end++ = 0;
    }
    if (take_java(folder, L"")) {
      return TRUE;
    }
  }
  return FALSE;
}

/* What does not fit is counted but not stored, so that one check at the end finds it. */
static void append(const wchar_t *text) {
  for (; *text != 0; text++, length++) {
    if (length < LONGEST - 1) {
      command[length] = *text;
      command[length + 1] = 0;
    }
  }
}

static BOOL in_code_page(wchar_t character) {
  char bytes[8];
  BOOL lost = FALSE;
  if (GetACP() != CP_UTF8) {
    WideCharToMultiByte(CP_ACP, WC_NO_BEST_FIT_CHARS, &character, 1, bytes, sizeof bytes, NULL, &lost);
  }
  return !lost;
}

/*
 * Appends an argument in quotes. Java would turn a character that the system's code page lacks into a question mark, so
 * that is written as U+0001 and four hexadecimal digits, which the class Launcher reads back.
 */
static void append_argument(const wchar_t *argument) {
  size_t backslashes = 0;
  append(L" \"");
  for (;; argument++) {
    wchar_t written[8] = {*argument, 0};
    /* Backslashes count double before a quote, and only there. */
    for (; (*argument == L'"' || *argument == 0) && backslashes > 0; backslashes--) {
      append(L"\\");
    }
    if (*argument == 0) {
      break;
    }
    backslashes = *argument == L'\\' ? backslashes + 1 : 0;
    if (!in_code_page(*argument)) {
      swprintf(written, 8, L"\001%04x", *argument);
    }
    append(*argument == L'"' ? L"\\\"" : written);
  }
  append(L"\"");
}

/* An update may replace the jar of Eclipse's launcher, so it is looked for before each start. The newest file is taken. */
static BOOL append_jar(void) {
  static wchar_t path[LONGEST];
  WIN32_FIND_DATAW found, newest;
  swprintf(path, LONGEST, L"%ls\\plugins\\org.eclipse.equinox.launcher_*.jar", home);
  HANDLE search = FindFirstFileW(path, &newest);
  if (search == INVALID_HANDLE_VALUE) {
    return FALSE;
  }
  while (FindNextFileW(search, &found)) {
    if (CompareFileTime(&found.ftLastWriteTime, &newest.ftLastWriteTime) > 0) {
      newest = found;
    }
  }
  FindClose(search);
  swprintf(path, LONGEST, L" -jar \"%ls\\plugins\\%ls\"", home, newest.cFileName);
  append(path);
  return TRUE;
}

/* Reads all that Java writes to a pipe, and keeps the beginning. */
static void collect(HANDLE pipe, wchar_t *kept, int capacity) {
  static char text[2000];
  char chunk[1024];
  DWORD count, total = 0;
  while (ReadFile(pipe, chunk, sizeof chunk, &count, NULL)) {
    count = min(count, sizeof text - 1 - total);
    memcpy(text + total, chunk, count);
    total += count;
  }
  text[total] = 0;
  MultiByteToWideChar(CP_UTF8, 0, text, -1, kept, capacity);
}

/* Runs the command line, and returns its exit code. If nobody could read Java's errors, they are shown in a box. */
static DWORD run(void) {
  static wchar_t errors[2000];
  STARTUPINFOW startup = {.cb = sizeof startup, .dwFlags = STARTF_USESTDHANDLES};
  SECURITY_ATTRIBUTES inherited = {.nLength = sizeof inherited, .bInheritHandle = TRUE};
  PROCESS_INFORMATION child;
  HANDLE pipe = NULL;
  DWORD code = 1;
  startup.hStdInput = GetStdHandle(STD_INPUT_HANDLE);
  startup.hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE);
  startup.hStdError = GetStdHandle(STD_ERROR_HANDLE);
  if (GetFileType(startup.hStdError) == FILE_TYPE_UNKNOWN && CreatePipe(&pipe, &startup.hStdError, &inherited, 0)) {
    SetHandleInformation(pipe, HANDLE_FLAG_INHERIT, 0);
  }
  if (!CreateProcessW(java, command, NULL, NULL, TRUE, 0, NULL, NULL, &startup, &child)) {
    swprintf(errors, 2000, translated(L"%.1800ls cannot be started (error %lu).",
                                      L"%.1800ls l\u00e4sst sich nicht starten (Fehler %lu)."), java, GetLastError());
    report(errors);
    return code;
  }
  if (pipe != NULL) {
    CloseHandle(startup.hStdError);
    collect(pipe, errors, 2000);
    CloseHandle(pipe);
  }
  WaitForSingleObject(child.hProcess, INFINITE);
  GetExitCodeProcess(child.hProcess, &code);
  CloseHandle(child.hProcess);
  CloseHandle(child.hThread);
  if (pipe != NULL && code != 0 && code != 23 && code != 24 && *errors != 0) {
    report(errors);
  }
  return code;
}

static int start(int count, wchar_t **arguments) {
  GetModuleFileNameW(NULL, home, LONGEST);
  *wcsrchr(home, L'\\') = 0;
  if (!find_java()) {
    report(translated(L"Java 17 or later is needed. Put it on the PATH, set JAVA_HOME, or copy it into a folder \"jre\" "
                      L"beside this program.",
                      L"Java 17 oder neuer wird ben\u00f6tigt. Nehmen Sie es in den PATH auf, setzen Sie JAVA_HOME, oder "
                      L"kopieren Sie es in einen Ordner \"jre\" neben diesem Programm."));
    return 1;
  }
  for (;;) {
    const wchar_t *options = _wgetenv(L"BLOCKSMITH_OPTS");
    length = 0;
    append(L"\"");
    append(java);
    append(L"\" -Djava.awt.headless=true -Dfile.encoding=UTF-8 ");
    append(options == NULL ? L"" : options);
    if (!append_jar()) {
      report(translated(L"The folder \"plugins\" is missing. Unpack the whole archive, and start the program from there.",
                        L"Der Ordner \"plugins\" fehlt. Entpacken Sie das ganze Archiv, und starten Sie das Programm dort."));
      return 1;
    }
    for (int i = 1; i < count; i++) {
      append_argument(arguments[i]);
    }
    if (length >= LONGEST - 1) {
      report(translated(L"The command line is too long. Name fewer files at a time.",
                        L"Die Befehlszeile ist zu lang. Nennen Sie weniger Dateien auf einmal."));
      return 1;
    }
    /* 23 and 24 ask for a restart, as after an installation. */
    DWORD code = run();
    if (code != 23 && code != 24) {
      return code;
    }
  }
}

/* Ctrl+C reaches Java too. This process outlasts it, so as to give the console its code page back. */
static BOOL WINAPI outlast_java(DWORD signal) {
  return signal == CTRL_C_EVENT || signal == CTRL_BREAK_EVENT;
}

/* Blocksmith writes UTF-8, so the console is told to read that for as long as it runs. */
int wmain(int count, wchar_t **arguments) {
  UINT code_page = GetConsoleOutputCP();
  SetConsoleCtrlHandler(outlast_java, TRUE);
  SetConsoleOutputCP(CP_UTF8);
  int code = start(count, arguments);
  fflush(stderr);
  SetConsoleOutputCP(code_page);
  return code;
}
