@rem For scripts that name this file. Nothing may follow the call, since an update can replace the file meanwhile.
@"%~dp0blocksmith.com" %*
