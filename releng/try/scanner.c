/* Holds a file open for so many milliseconds, as a virus scanner does. It creates the file "scanning" once it has begun. */
#include <stdlib.h>
#include <windows.h>

int main(int count, char **arguments) {
  if (count != 3 ||
      CreateFileA(arguments[1], GENERIC_READ, FILE_SHARE_READ, NULL, OPEN_EXISTING, 0, NULL) == INVALID_HANDLE_VALUE) {
    return 1;
  }
  CloseHandle(CreateFileA("scanning", GENERIC_WRITE, 0, NULL, CREATE_ALWAYS, 0, NULL));
  Sleep(atoi(arguments[2]));
  return 0;
}
