FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY . .
RUN dotnet publish src/NoiseGis.Cli --configuration Release --output /app

FROM mcr.microsoft.com/dotnet/runtime:10.0
COPY --from=build /app /app

# A new volume takes its owner from the folder that it is mounted on.
RUN mkdir /out && chown "$APP_UID" /out
USER $APP_UID
WORKDIR /out
ENTRYPOINT ["dotnet", "/app/noisegis.dll"]
